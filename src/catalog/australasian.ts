import type { GradeFamily, Preset } from './types';

export const AUSTRALASIAN_FAMILIES: readonly GradeFamily[] = [];

export const AUSTRALASIAN_PRESETS: readonly Preset[] = [];
