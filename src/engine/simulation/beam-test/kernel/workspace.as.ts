import {
  MAX_BOARDS,
  MAX_CELLS,
  MAX_LAMINATIONS,
  PER_CELL,
  PER_LAMINATION,
  WORKSPACE,
} from './layout';

/** The hashed index that each address of the generator mixes into its key. */
export const LAMINATION_SALTS = WORKSPACE;
/** By draw, then by board or pair of cells. */
export const DRAW_SALTS = LAMINATION_SALTS + PER_LAMINATION;
export const KEYS = DRAW_SALTS + 4 * PER_CELL;
export const BOARD_COUNTS = KEYS + PER_LAMINATION;

/** For each column: at least one over the load at which it first cracks. */
export const RISKS = BOARD_COUNTS + PER_LAMINATION;
/** Eight cells of each screened lamination. */
export const STRAIN_FLOORS = RISKS + PER_CELL;

/** The column being broken: moduli, one over the breaking strains, and which cells are joints. */
export const COLUMN_E = STRAIN_FLOORS + 8 * PER_LAMINATION;
export const COLUMN_FRAILTY = COLUMN_E + PER_LAMINATION;
export const COLUMN_JOINT = COLUMN_FRAILTY + PER_LAMINATION;
export const COLUMN_USE = COLUMN_JOINT + PER_LAMINATION;

/** By group, then from the left: a record of vectors on a board and the joint at its start. */
export const BOARDS = COLUMN_USE + PER_LAMINATION;
/** The cell in which it meets the board before it; −1 for the first. */
export const START = 0;
export const BOARD_LN_E = 16;
export const JOINT_LN_E = 32;
export const BOARD_LN_STRENGTH = 48;
export const JOINT_LN_STRENGTH = 64;
export const STIFFNESS_SCORE = 80;
export const QUALITY_BITS = 96;
export const ENDS_BITS = 112;
/** What is spread along a row; the joint's is negated. */
export const BOARD_VALUE = 128;
export const JOINT_VALUE = 144;
export const BOARD_BYTES = 160;
export const GROUP_BYTES = MAX_BOARDS * BOARD_BYTES;

/** By lamination, then cell: the board's modulus and its breaking strain, or a joint's negated. */
export const FILL_BYTES = 160;
export const ROWS_BYTES = MAX_LAMINATIONS * (4 * MAX_CELLS + FILL_BYTES + 16);
export const MODULUS_ROWS = BOARDS + (MAX_LAMINATIONS / 4) * GROUP_BYTES;
export const STRAIN_ROWS = MODULUS_ROWS + ROWS_BYTES;
export const MEMORY_END = STRAIN_ROWS + ROWS_BYTES;
