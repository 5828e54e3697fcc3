import type { GradeFamily, Preset } from './types';

export const EUROPEAN_FAMILIES: readonly GradeFamily[] = [];

export const EUROPEAN_PRESETS: readonly Preset[] = [];
