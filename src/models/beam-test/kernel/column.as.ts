// One column of cells, drawn in full and broken as in ../reference.ts. Heights are in laminations
// above mid-depth, where single precision loses least.

import { BETWEEN_BOARDS, CELL_SD_LN_E, WOOD_CORRELATION } from '../constants';
import { firstBoard, lnRestrained, placesOf, withinRun } from './boards.as';
import { JOINTED, SD_LN_STRENGTH } from './layout';
import {
  all,
  correlated,
  exp,
  gather,
  greatestLane,
  mulAdd,
  normal,
  SECOND,
  sumOfLanes,
} from './vector.as';
import {
  BOARD_BYTES,
  BOARD_LN_E,
  BOARD_LN_STRENGTH,
  CELL_PLACES,
  COLUMN_E,
  COLUMN_FRAILTY,
  COLUMN_JOINT,
  END,
} from './workspace.as';

/** The sums of E, E y and E y² over the unbroken cells. */
let EA: f32 = 0;
let firstMoment: f32 = 0;
let secondMoment: f32 = 0;
/** Set by `solveSection` and `removeCell`. */
export let axis: f32 = 0;
export let EI: f32 = 0;
/** Set by `nextBreak`. */
export let breaking: i32 = 0;

/** @inline Draws a group's cells in one column, as logarithms. */
function drawCells(group: i32, cell: i32, withStrength: bool): void {
  const lanes = 16 * group;
  const places = CELL_PLACES + placesOf(group, cell);
  const stiffness = normal(places, withinRun(cell));
  const here = i32x4.splat(cell);
  let passed = i32x4.splat(0);
  let joint = i32x4.splat(0);
  const last = firstBoard(group + 1) - BOARD_BYTES;
  for (let record = firstBoard(group); record < last; record += BOARD_BYTES) {
    const end = v128.load(record, END);
    passed = i32x4.sub(passed, i32x4.gt_s(here, end));
    joint = v128.or(joint, i32x4.eq(here, end));
  }
  joint = v128.and(joint, v128.load(lanes, JOINTED));
  // Each lane's board; at a joint, the field that follows in the next board's record.
  let records = i32x4.add(i32x4.splat(firstBoard(group)), i32x4(0, 4, 8, 12));
  records = i32x4.add(records, i32x4.mul(passed, i32x4.splat(BOARD_BYTES)));
  records = i32x4.add(records, v128.and(joint, i32x4.splat(BOARD_BYTES + 16)));
  const cellLnE = v128.andnot(f32x4.mul(stiffness, all(CELL_SD_LN_E)), joint);
  const lnE = f32x4.add(gather(records, BOARD_LN_E), cellLnE);
  v128.store(lanes, lnE, COLUMN_E);
  if (!withStrength) return;

  const own = normal(places + SECOND, withinRun(cell));
  const sd = f32x4.mul(v128.load(lanes, SD_LN_STRENGTH), all(Math.sqrt(1 - BETWEEN_BOARDS)));
  const cellPart = f32x4.mul(sd, correlated(WOOD_CORRELATION, stiffness, own));
  const lnFree = f32x4.add(gather(records, BOARD_LN_STRENGTH), v128.andnot(cellPart, joint));
  v128.store(lanes, f32x4.sub(lnE, lnRestrained(lnFree)), COLUMN_FRAILTY);
  v128.store(lanes, joint, COLUMN_JOINT);
}

/** The lowest `strong` groups get their strengths too. */
export function drawColumn(cell: i32, groups: i32, strong: i32): void {
  for (let group = 0; group < strong; group++) drawCells(group, cell, true);
  for (let group = strong; group < groups; group++) drawCells(group, cell, false);
  exponentiate(COLUMN_E, groups);
  if (strong > 0) exponentiate(COLUMN_FRAILTY, strong);
}

/** @inline */
function exponentiate(at: i32, vectors: i32): void {
  const end = at + 16 * vectors;
  do v128.store(at, exp(v128.load(at)));
  while ((at += 16) < end);
}

/** @inline */
function lowestHeights(laminations: i32): v128 {
  return f32x4.sub(f32x4(0.5, 1.5, 2.5, 3.5), f32x4.splat(<f32>laminations / 2));
}

/** @inline */
export function solveSection(laminations: i32): void {
  let height = lowestHeights(laminations);
  let areas = all(0);
  let firsts = areas;
  let seconds = areas;
  for (let at = 0; at < 4 * laminations; at += 16) {
    const E = v128.load(at, COLUMN_E);
    const first = f32x4.mul(E, height);
    areas = f32x4.add(areas, E);
    firsts = f32x4.add(firsts, first);
    seconds = mulAdd(first, height, seconds);
    height = f32x4.add(height, all(4));
  }
  EA = sumOfLanes(areas);
  firstMoment = sumOfLanes(firsts);
  secondMoment = sumOfLanes(seconds);
  findAxis();
}

/** @inline */
function findAxis(): void {
  axis = firstMoment / EA;
  EI = secondMoment - firstMoment * axis + EA / 12;
}

/** @inline The gross-section stress that breaks the next cell of the lowest `strong` groups. */
export function nextBreak(laminations: i32, strong: i32): f32 {
  let distance = f32x4.sub(f32x4.splat(axis), lowestHeights(laminations));
  // The laminations' numbers are inverted, so that the greatest is the lowest of those that tie.
  let numbers = i32x4(-1, -2, -3, -4);
  let greatest = all(0);
  let chosen = numbers;
  for (let at = 0; at < 16 * strong; at += 16) {
    const use = f32x4.mul(v128.load(at, COLUMN_FRAILTY), distance);
    chosen = v128.bitselect(numbers, chosen, i32x4.gt_s(use, greatest));
    greatest = i32x4.max_s(greatest, use);
    distance = f32x4.sub(distance, all(4));
    numbers = i32x4.sub(numbers, i32x4.splat(4));
  }
  const most = greatestLane(greatest);
  chosen = v128.bitselect(chosen, numbers, i32x4.eq(greatest, most));
  breaking = ~i32x4.extract_lane(greatestLane(chosen), 0);
  return breakingStress(f32x4.extract_lane(most, 0), laminations);
}

/** @inline The same for the bottom cell. */
export function bottomBreak(laminations: i32): f32 {
  const distance = axis - 0.5 + <f32>laminations / 2;
  return breakingStress(load<f32>(COLUMN_FRAILTY) * distance, laminations);
}

/** @inline `use` is a cell's distance below the axis over its breaking strain. */
function breakingStress(use: f32, laminations: i32): f32 {
  return (6 * EI) / (use * <f32>(laminations * laminations));
}

/** @inline Takes the cell out of the sums, which spares a pass over the column. */
export function removeCell(lamination: i32, laminations: i32): void {
  const E = load<f32>(4 * lamination, COLUMN_E);
  const height = <f32>lamination + 0.5 - <f32>laminations / 2;
  EA -= E;
  firstMoment -= E * height;
  secondMoment -= E * height * height;
  findAxis();
  store<f32>(4 * lamination, 0, COLUMN_FRAILTY);
}
