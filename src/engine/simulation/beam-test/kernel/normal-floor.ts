// A lower bound on the normal value of a level, in three straight pieces and integer arithmetic:
//   steps = (level >> 3) + (min(level, UPPER_KNEE) >> 1) + (min(level, LOWER_KNEE) << 4)
//   value ≥ steps / STEPS_PER_UNIT − NORMAL_REACH
// It lies 0.15 below on average. The kernel imports this file, so it holds plain numbers.

export const LOWER_KNEE = 256;
export const UPPER_KNEE = 6144;
export const STEPS_PER_UNIT = 2661;
/** No tabulated normal value lies further from zero. */
export const NORMAL_REACH = 4.33;

/** No cell's modulus is more than this many times the bound that follows for it. */
export const MAX_MODULUS_EXCESS = 1.35;
