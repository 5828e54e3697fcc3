import { RUN_LENGTH } from '../constants';
import {
  MAX_BEAMS,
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

/** The key of each beam of a call; and of each lamination of one beam, with its first cut. */
export const BEAM_KEYS = SALTS + 4 * SALT_COUNT;
export const KEYS = BEAM_KEYS + 4 * MAX_BEAMS;
export const FIRST_CUTS = KEYS + PER_LAMINATION;

/** By run, then lamination: the places in the table from which it draws. */
export const CELL_PLACES = FIRST_CUTS + PER_LAMINATION;
export const QUALITY_PLACES = CELL_PLACES + MAX_RUNS * PER_LAMINATION;
export const ENDS_PLACES = QUALITY_PLACES + MAX_RUNS * PER_LAMINATION;
/** Where each group's boards start, and where the last group's end. */
export const FIRST_BOARDS = ENDS_PLACES + MAX_RUNS * PER_LAMINATION;

/** For each column: at least one over the load at which it first cracks. */
export const RISKS = FIRST_BOARDS + PER_LAMINATION;
/** The lowest bits of a risk hold its column's number, so the greatest names its column. */
export const CELL_BITS = 1023;
/** What one pass of the screen leaves for the next, by column. */
export const SUMS_EA = RISKS + PER_CELL;
export const SUMS_FIRST = SUMS_EA + PER_CELL;
export const SUMS_SECOND = SUMS_FIRST + PER_CELL;
export const OUTER_LEVERS = SUMS_SECOND + PER_CELL;
export const LEVER_STEPS = OUTER_LEVERS + PER_CELL;

/** The column being broken: moduli, one over the breaking strains, and which cells are joints. */
export const COLUMN_E = LEVER_STEPS + PER_CELL;
export const COLUMN_FRAILTY = COLUMN_E + PER_LAMINATION;
export const COLUMN_JOINT = COLUMN_FRAILTY + PER_LAMINATION;

/** By group, then from the left: a record of vectors on a board and the joint at its start. */
export const BOARDS = COLUMN_JOINT + PER_LAMINATION;
/** The cell in which it meets the next board. */
export const END = 0;
/** A joint's field follows its board's. */
export const BOARD_LN_E = 16;
export const JOINT_LN_E = 32;
export const BOARD_LN_STRENGTH = 48;
export const JOINT_LN_STRENGTH = 64;
/** Floors that are spread along the rows; a joint's is negated. */
export const BOARD_MODULUS = 80;
export const JOINT_MODULUS = 96;
export const BOARD_STRAIN = 112;
export const JOINT_STRAIN = 128;
export const STIFFNESS_SCORE = 144;
export const BOARD_BYTES = 160;
/** Draws are made for four boards at once, and may run past the last. */
const BOARDS_BYTES = ((MAX_LAMINATIONS / 4) * MAX_BOARDS + 4) * BOARD_BYTES;

/** By lamination, then cell: the board's modulus and its breaking strain, or a joint's negated. */
export const FILL_BYTES = 128;
const ROWS_BYTES = MAX_LAMINATIONS * (4 * MAX_CELLS + FILL_BYTES + 32);
export const MODULUS_ROWS = BOARDS + BOARDS_BYTES;
export const STRAIN_ROWS = MODULUS_ROWS + ROWS_BYTES;
export const MEMORY_END = STRAIN_ROWS + ROWS_BYTES;
