import { madeUp } from '../core/test-data/made-up';

export const beamsTemplate = madeUp(30, {}, (one) => ({
  Beam: one.name,
  'Bending strength (MPa)': one.value(35.5, 0.1, 0.8, 1),
  'MOE (MPa)': one.value(13_000, 0.04, 0.6),
  'Density (kg/m³)': one.value(445, 0.03, 0.4),
}));

export const statisticsTemplate = madeUp(64, {}, (one) => ({
  Specimen: one.name,
  Series: one.index < 32 ? 'A' : 'B',
  Result: one.value(one.index < 32 ? 48 : 42, 0.2, 1, 1),
}));
