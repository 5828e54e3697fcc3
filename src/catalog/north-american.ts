import type { GradeFamily, Preset } from './types';

export const NORTH_AMERICAN_FAMILIES: readonly GradeFamily[] = [];

export const NORTH_AMERICAN_PRESETS: readonly Preset[] = [];
