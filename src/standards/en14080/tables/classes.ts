type Row = readonly [number, number, number, number, number, number, number];

const classes = (suffix: string, rows: readonly Row[]) =>
  rows.map(([fmgk, ft0gk, fc0gk, E0gmean, E0g05, densityK, densityMean]) => {
    const name = `GL ${fmgk}${suffix}`;
    return { name, fmgk, ft0gk, fc0gk, E0gmean, E0g05, densityK, densityMean };
  });

/** The values of a strength class that differ between classes: ISO/TR 19623 Tables 4 and 5. */
export type GlClass = Readonly<ReturnType<typeof classes>[number]>;

/** Table 4, from the weakest up. */
export const COMBINED_CLASSES: readonly GlClass[] = classes('c', [
  [20, 15, 18.5, 10_400, 8600, 355, 390],
  [22, 16, 20, 10_400, 8600, 355, 390],
  [24, 17, 21.5, 11_000, 9100, 365, 400],
  [26, 19, 23.5, 12_000, 10_000, 385, 420],
  [28, 19.5, 24, 12_500, 10_400, 390, 420],
  [30, 19.5, 24.5, 13_000, 10_800, 390, 430],
  [32, 19.5, 24.5, 13_500, 11_200, 400, 440],
]);

/** Table 5, from the weakest up. */
export const HOMOGENEOUS_CLASSES: readonly GlClass[] = classes('h', [
  [20, 16, 20, 8400, 7000, 340, 370],
  [22, 17.6, 22, 10_500, 8800, 370, 410],
  [24, 19.2, 24, 11_500, 9600, 385, 420],
  [26, 20.8, 26, 12_100, 10_100, 405, 445],
  [28, 22.3, 28, 12_600, 10_500, 425, 460],
  [30, 24, 30, 13_600, 11_300, 430, 480],
  [32, 25.6, 32, 14_200, 11_800, 440, 490],
]);

/** The same in every class, and in Table 6 for a manufacturer's own. */
export const COMMON_VALUES = {
  ft90gk: 0.5,
  fc90gk: 2.5,
  fvgk: 3.5,
  frgk: 1.2,
  E90gmean: 300,
  Ggmean: 650,
  Grgmean: 65,
} as const;

/** The 5 % moduli as Tables 4 and 5 print them. */
export const COMMON_CLASS_MODULI = { E90g05: 250, Gg05: 540, Grg05: 54 } as const;
export const REFERENCE_THICKNESS = 40;
