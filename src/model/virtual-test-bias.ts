/**
 * How far the virtual test runs above the five series of Brandner and Schickhofer (Table 9), in
 * per cent: above their means and 5 % values, and above their characteristic values.
 */
export const VIRTUAL_TEST_BIAS = { results: 3, characteristic: 7 } as const;

/** A warning of the virtual test, which the views repeat beside an indicative value. */
export const FAR_FROM_REFERENCE =
  'This size is far from the standards’ reference beams, so the indicative values may be too high.';
