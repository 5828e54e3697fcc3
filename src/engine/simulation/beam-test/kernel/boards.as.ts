// The boards and joints of a group of laminations, as ../lamination.ts defines them.

import {
  BETWEEN_BOARDS,
  CELL_LENGTH,
  DRAW_BOARD_ENDS,
  DRAW_BOARD_QUALITY,
  JOINT_CORRELATION,
  LOWER_OF_TWO_MEAN,
  LOWER_OF_TWO_SD,
  MIN_BOARD_LENGTH,
  RESTRAINT_POWER,
  RESTRAINT_STRENGTH,
  WOOD_CORRELATION,
} from '../constants';
import {
  BOARD_LENGTH,
  BOARD_SPREAD,
  LN_E,
  LN_JOINT,
  LN_STRENGTH,
  PER_CELL,
  SD_LN_E,
  SD_LN_JOINT,
  SD_LN_STRENGTH,
} from './layout';
import { all, branch, correlated, mulAdd, normal, ROUNDER, scaledNormal } from './vector.as';
import {
  BOARD_BYTES,
  BOARD_COUNTS,
  BOARD_LN_E,
  BOARD_LN_STRENGTH,
  BOARDS,
  DRAW_SALTS,
  ENDS_BITS,
  GROUP_BYTES,
  JOINT_LN_E,
  JOINT_LN_STRENGTH,
  KEYS,
  QUALITY_BITS,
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
export function bitsAt(keys: v128, index: i32, draw: i32): v128 {
  return branch(keys, v128.load32_splat(draw * PER_CELL + 4 * index, DRAW_SALTS));
}

/** @inline */
export function firstBoard(group: i32): i32 {
  return BOARDS + group * GROUP_BYTES;
}

/** @inline */
export function afterLastBoard(group: i32): i32 {
  return firstBoard(group) + load<i32>(4 * group, BOARD_COUNTS) * BOARD_BYTES;
}

/** Lengths and stiffnesses, until every lane reaches the far end. A start follows the last board. */
export function drawBoards(group: i32, cells: i32): void {
  const lanes = 16 * group;
  const keys = v128.load(lanes, KEYS);
  let record = firstBoard(group);
  let board = 0;
  let end = i32x4.splat(0);
  let lnBefore = end;
  let start = i32x4.splat(-1);
  v128.store(record, start, START);
  do {
    const quality = bitsAt(keys, board, DRAW_BOARD_QUALITY);
    const ends = bitsAt(keys, board, DRAW_BOARD_ENDS);
    const score = normal(quality, 0);
    const lnE = mulAdd(v128.load(lanes, SD_LN_E), score, v128.load(lanes, LN_E));
    v128.store(record, quality, QUALITY_BITS);
    v128.store(record, ends, ENDS_BITS);
    v128.store(record, score, STIFFNESS_SCORE);
    v128.store(record, lnE, BOARD_LN_E);
    v128.store(record, f32x4.mul(f32x4.add(lnBefore, lnE), all(0.5)), JOINT_LN_E);
    lnBefore = lnE;

    const deviation = i32x4.mul(v128.load(lanes, BOARD_SPREAD), scaledNormal(ends, 0));
    let length = i32x4.add(v128.load(lanes, BOARD_LENGTH), i32x4.shr_s(deviation, 12));
    length = i32x4.max_s(length, i32x4.splat(MIN_BOARD_LENGTH));
    if (board === 0) length = i32x4.shr_u(i32x4.mul(length, i32x4.shr_u(ends, 20)), 12);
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
  return i32x4.sub(f32x4.add(cell, all(ROUNDER)), all(ROUNDER));
}

/** The strengths of the drawn boards and joints, before restraint. Only the tension side needs them. */
export function drawBoardStrengths(group: i32): void {
  const lanes = 16 * group;
  const sd = f32x4.mul(v128.load(lanes, SD_LN_STRENGTH), all(Math.sqrt(BETWEEN_BOARDS)));
  let before = all(0);
  for (let record = firstBoard(group), end = afterLastBoard(group); record < end;) {
    const stiffness = v128.load(record, STIFFNESS_SCORE);
    const own = normal(v128.load(record, QUALITY_BITS), 1);
    const score = correlated(WOOD_CORRELATION, stiffness, own);
    v128.store(record, mulAdd(sd, score, v128.load(lanes, LN_STRENGTH)), BOARD_LN_STRENGTH);

    const lower = f32x4.sub(f32x4.pmin(before, stiffness), all(LOWER_OF_TWO_MEAN));
    const softer = f32x4.mul(lower, all(1 / LOWER_OF_TWO_SD));
    const joint = correlated(JOINT_CORRELATION, softer, normal(v128.load(record, ENDS_BITS), 1));
    const lnJoint = mulAdd(v128.load(lanes, SD_LN_JOINT), joint, v128.load(lanes, LN_JOINT));
    v128.store(record, lnJoint, JOINT_LN_STRENGTH);
    before = stiffness;
    record += BOARD_BYTES;
  }
}
