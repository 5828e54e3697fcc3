import type { GradeFamily, Preset } from './types';

export const REINFORCEMENT_FAMILIES: readonly GradeFamily[] = [];

export const REINFORCEMENT_PRESETS: readonly Preset[] = [];
