// ANSI A190.1, as ISO/TR 19623 5.6 and 5.7 report it.

/** A 5 % value from short-term tests over an allowable stress. */
export const ALLOWABLE_FACTOR = 2.1;

/** The end joints' 5 % value in tension over the allowable bending stress that they carry. */
export const END_JOINT_FACTOR = 1.67;
