// The model's constants. The WebAssembly kernel imports this file too, so it holds plain numbers.

export const CELL_LENGTH = 150;
export const MIN_BOARD_LENGTH = 600;
export const BOARD_LENGTH_COV = 0.2;

/** The share of the variance of ln(strength) that lies between boards. */
export const BETWEEN_BOARDS = 0.5;
/** Of strength with stiffness: between boards, and between the cells of one board. */
export const WOOD_CORRELATION = 0.8;
/** Of a joint's strength with the stiffness of the softer of its two boards. */
export const JOINT_CORRELATION = 0.5;
/** The standard deviation of ln E between the cells of one board. */
export const CELL_SD_LN_E = 0.1;
/** The mean and standard deviation of the lower of two standard normals. */
export const LOWER_OF_TWO_MEAN = -0.5642;
export const LOWER_OF_TWO_SD = 0.8256;

/** A glued cell weaker than this has the strength 38 (f / 38)^0.7. Both are fitted to EN 14080. */
export const RESTRAINT_STRENGTH = 38;
export const RESTRAINT_POWER = 0.7;

// Each hash of the keyed generator gives two levels of 16 bits. These are its `draw` numbers.

/** For two neighboring cells. */
export const DRAW_CELL_STIFFNESS = 0;
export const DRAW_CELL_STRENGTH = 1;
/** A board's stiffness, and its strength. */
export const DRAW_BOARD_QUALITY = 2;
/** A board's length, and the joint at its start (for the first board, how much of it is used). */
export const DRAW_BOARD_ENDS = 3;

export const LEVELS = 65_536;
/** Normal values are tabulated as whole multiples of one over this. */
export const NORMAL_SCALE = 4096;

/** Stiffness takes every cell of a beam, so only one beam in this many is measured. */
export const STIFFNESS_EVERY = 100;
