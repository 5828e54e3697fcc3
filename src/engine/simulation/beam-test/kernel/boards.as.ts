// The boards and joints of a group of laminations, as ../lamination.ts defines them.

import {
  BETWEEN_BOARDS,
  CELL_LENGTH,
  DRAW_BOARD_ENDS,
  DRAW_BOARD_QUALITY,
  DRAW_CELL_QUALITY,
  DRAW_FIRST_CUT,
  JOINT_CORRELATION,
  LOWER_OF_TWO_MEAN,
  LOWER_OF_TWO_SD,
  MIN_BOARD_LENGTH,
  RESTRAINT_POWER,
  RESTRAINT_STRENGTH,
  RUN_LENGTH,
  WOOD_CORRELATION,
} from '../constants';
import {
  BOARD_LENGTH,
  BOARD_SPREAD,
  LN_E,
  LN_JOINT,
  LN_STRENGTH,
  PER_LAMINATION,
  SD_LN_E,
  SD_LN_JOINT,
  SD_LN_STRENGTH,
  UNIT_ENTRY,
} from './layout';
import {
  all,
  branch,
  correlated,
  entriesAt,
  mulAdd,
  nearestInteger,
  normal,
  SECOND,
} from './vector.as';
import {
  BOARD_BYTES,
  BOARD_COUNTS,
  BOARD_LN_E,
  BOARD_LN_STRENGTH,
  BOARDS,
  CELL_PLACES,
  DRAWS_PER_CELL,
  ENDS_PLACES,
  GROUP_BYTES,
  JOINT_LN_E,
  JOINT_LN_STRENGTH,
  QUALITY_PLACES,
  SALTS,
  START,
  STIFFNESS_SCORE,
} from './workspace.as';

const RESTRAINT_GAIN = <f32>((1 - RESTRAINT_POWER) * Math.log(RESTRAINT_STRENGTH));

/** @inline The branch of the restraint law for weak cells. It lies below the other. */
export function lnRestrainedFloor(lnStrength: v128): v128 {
  return mulAdd(lnStrength, all(RESTRAINT_POWER), f32x4.splat(RESTRAINT_GAIN));
}

/** @inline */
export function lnRestrained(lnStrength: v128): v128 {
  return f32x4.pmax(lnStrength, lnRestrainedFloor(lnStrength));
}

/** @inline */
function bitsAt(keys: v128, run: i32, draw: i32): v128 {
  return branch(keys, v128.load32_splat(4 * (run * DRAWS_PER_CELL + draw), SALTS));
}

/** @inline Where the group's places for a cell's or a board's run lie in their array. */
export function placesOf(group: i32, index: u32): i32 {
  return <i32>(index / RUN_LENGTH) * PER_LAMINATION + 16 * group;
}

/** @inline */
export function withinRun(index: u32): i32 {
  return <i32>(index % RUN_LENGTH);
}

/** @inline */
export function firstBoard(group: i32): i32 {
  return BOARDS + group * GROUP_BYTES;
}

/** @inline */
export function afterLastBoard(group: i32): i32 {
  return firstBoard(group) + load<i32>(4 * group, BOARD_COUNTS) * BOARD_BYTES;
}

/** @inline */
export function drawCellPlaces(keys: v128, group: i32, cells: i32): void {
  for (let run = 0; run * RUN_LENGTH < cells; run++) {
    v128.store(
      run * PER_LAMINATION + 16 * group,
      bitsAt(keys, run, DRAW_CELL_QUALITY),
      CELL_PLACES,
    );
  }
}

/** Lengths and stiffnesses, until every lane reaches the far end. A start follows the last board. */
export function drawBoards(keys: v128, group: i32, cells: i32): void {
  const lanes = 16 * group;
  let record = firstBoard(group);
  const firstCut = i32x4.shr_u(bitsAt(keys, 0, DRAW_FIRST_CUT), 20);
  let board = 0;
  let end = i32x4.splat(0);
  let lnBefore = end;
  let start = i32x4.splat(-1);
  v128.store(record, start, START);
  do {
    const places = placesOf(group, board);
    const later = withinRun(board);
    if (later === 0) {
      v128.store(places, bitsAt(keys, board / RUN_LENGTH, DRAW_BOARD_QUALITY), QUALITY_PLACES);
      v128.store(places, bitsAt(keys, board / RUN_LENGTH, DRAW_BOARD_ENDS), ENDS_PLACES);
    }
    const score = normal(QUALITY_PLACES + places, later);
    const lnE = mulAdd(v128.load(lanes, SD_LN_E), score, v128.load(lanes, LN_E));
    v128.store(record, score, STIFFNESS_SCORE);
    v128.store(record, lnE, BOARD_LN_E);
    v128.store(record, f32x4.mul(f32x4.add(lnBefore, lnE), all(0.5)), JOINT_LN_E);
    lnBefore = lnE;

    const scaled = nearestInteger(entriesAt(ENDS_PLACES + places, later), -UNIT_ENTRY);
    const deviation = i32x4.mul(v128.load(lanes, BOARD_SPREAD), scaled);
    let length = i32x4.add(v128.load(lanes, BOARD_LENGTH), i32x4.shr_s(deviation, 12));
    length = i32x4.max_s(length, i32x4.splat(MIN_BOARD_LENGTH));
    if (board === 0) length = i32x4.shr_u(i32x4.mul(length, firstCut), 12);
    end = i32x4.min_s(i32x4.add(end, length), i32x4.splat(cells * CELL_LENGTH));
    start = cellAt(end);
    record += BOARD_BYTES;
    v128.store(record, start, START);
    board++;
  } while (v128.any_true(i32x4.lt_s(end, i32x4.splat(cells * CELL_LENGTH))));
  store<i32>(4 * group, board, BOARD_COUNTS);
}

/** @inline Whole mm over the cell length, rounded down: no vector instruction divides integers. */
function cellAt(position: v128): v128 {
  const toMiddle = (0.5 - CELL_LENGTH / 2) / CELL_LENGTH;
  const cell = mulAdd(f32x4.convert_i32x4_s(position), all(1.0 / CELL_LENGTH), all(toMiddle));
  return nearestInteger(cell);
}

/** The strengths of the drawn boards and joints, before restraint. Only the tension side needs them. */
export function drawBoardStrengths(group: i32): void {
  const lanes = 16 * group;
  const sd = f32x4.mul(v128.load(lanes, SD_LN_STRENGTH), all(Math.sqrt(BETWEEN_BOARDS)));
  let before = all(0);
  for (let board = 0, count = load<i32>(4 * group, BOARD_COUNTS); board < count; board++) {
    const record = firstBoard(group) + board * BOARD_BYTES;
    const places = placesOf(group, board) + SECOND;
    const stiffness = v128.load(record, STIFFNESS_SCORE);
    const own = normal(QUALITY_PLACES + places, withinRun(board));
    const score = correlated(WOOD_CORRELATION, stiffness, own);
    v128.store(record, mulAdd(sd, score, v128.load(lanes, LN_STRENGTH)), BOARD_LN_STRENGTH);

    const lower = f32x4.sub(f32x4.pmin(before, stiffness), all(LOWER_OF_TWO_MEAN));
    const softer = f32x4.mul(lower, all(1 / LOWER_OF_TWO_SD));
    const joint = correlated(
      JOINT_CORRELATION,
      softer,
      normal(ENDS_PLACES + places, withinRun(board)),
    );
    const lnJoint = mulAdd(v128.load(lanes, SD_LN_JOINT), joint, v128.load(lanes, LN_JOINT));
    v128.store(record, lnJoint, JOINT_LN_STRENGTH);
    before = stiffness;
  }
}
