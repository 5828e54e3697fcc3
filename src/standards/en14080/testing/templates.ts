import { madeUp } from '../../../core/test-data/made-up';

const AREAS = ['North', 'East', 'South', 'West', 'Central'];

export const boardsTemplate = madeUp(200, { width: 150, testLength: 2000 }, (one) => ({
  Board: one.name,
  'Growth area': AREAS[Math.floor(one.index / 40)] ?? '',
  'Tension strength (MPa)': one.value(39, 0.25, 0.9, 1),
  'MOE (MPa)': one.value(13_900, 0.12, 0.85),
  'Density (kg/m³)': one.value(475, 0.07, 0.6),
}));

export const fingerJointsTemplate = madeUp(40, {}, (one) => ({
  Joint: one.name,
  'Bending strength (MPa)': one.value(56, 0.14, 1, 1),
}));
