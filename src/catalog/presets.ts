import { AUSTRALASIAN_PRESETS } from './australasian';
import { EUROPEAN_PRESETS } from './european';
import { NORTH_AMERICAN_PRESETS } from './north-american';
import { REINFORCEMENT_PRESETS } from './reinforcement';
import type { Preset } from './types';

export const PRESETS: readonly Preset[] = [
  ...EUROPEAN_PRESETS,
  ...NORTH_AMERICAN_PRESETS,
  ...AUSTRALASIAN_PRESETS,
  ...REINFORCEMENT_PRESETS,
];
