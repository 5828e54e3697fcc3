import { madeUp } from '../../../core/test-data/made-up';

export const bondedPairsTemplate = madeUp(32, { testLength: 1800 }, (one) => ({
  Pair: one.name,
  'Tension strength (MPa)': one.value(27, 0.15, 0.6, 1),
  'MOE (MPa)': one.value(13_000, 0.08, 0.6),
}));
