import { RUN_LENGTH } from '../constants';
import {
  MAX_BOARDS,
  MAX_CELLS,
  MAX_LAMINATIONS,
  PER_CELL,
  PER_LAMINATION,
  WORKSPACE,
} from './layout';

const MAX_RUNS = MAX_CELLS / RUN_LENGTH;
/** As in ../../random.ts. */
export const DRAWS_PER_CELL = 16;

/** The hashed indices that the generator mixes into its keys, by index. */
export const SALTS = WORKSPACE;
export const SALT_COUNT = MAX_RUNS * DRAWS_PER_CELL + MAX_LAMINATIONS;

/** By run, then lamination: the places in the table from which it draws. */
export const CELL_PLACES = SALTS + 4 * SALT_COUNT;
export const QUALITY_PLACES = CELL_PLACES + MAX_RUNS * PER_LAMINATION;
export const ENDS_PLACES = QUALITY_PLACES + MAX_RUNS * PER_LAMINATION;
export const BOARD_COUNTS = ENDS_PLACES + MAX_RUNS * PER_LAMINATION;

/** For each column: at least one over the load at which it first cracks. */
export const RISKS = BOARD_COUNTS + PER_LAMINATION;
/** The lowest bits of a risk hold its column's number, so the greatest names its column. */
export const CELL_BITS = 1023;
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
/** What is spread along a row; the joint's is negated. */
export const BOARD_VALUE = 96;
export const JOINT_VALUE = 112;
export const BOARD_BYTES = 128;
export const GROUP_BYTES = MAX_BOARDS * BOARD_BYTES;

/** By lamination, then cell: the board's modulus and its breaking strain, or a joint's negated. */
export const FILL_BYTES = 128;
const ROWS_BYTES = MAX_LAMINATIONS * (4 * MAX_CELLS + FILL_BYTES + 32);
export const MODULUS_ROWS = BOARDS + (MAX_LAMINATIONS / 4) * GROUP_BYTES;
export const STRAIN_ROWS = MODULUS_ROWS + ROWS_BYTES;
export const MEMORY_END = STRAIN_ROWS + ROWS_BYTES;
