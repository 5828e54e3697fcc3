// Bounds from below the load at which each column first cracks, with no table, exponential or branch.
//
// Let each cell's modulus lie between a floor and ρ times that floor, and let the floors give a
// section with EA, EI and a cell at distance d below its axis. If the true axis is s higher, the
// true EI is at least EI + K s², with K = EA ρ / (ρ − 1) (Cauchy–Schwarz on the excess moduli).
// Whatever s is, the cell's strain for a unit moment is then at most (d + √(d² + EI / K)) / 2 EI.

import { CELL_SD_LN_E, DRAW_CELL_STIFFNESS, DRAW_CELL_STRENGTH } from '../constants';
import { afterLastBoard, firstBoard, lnRestrained, lnRestrainedFloor } from './boards.as';
import {
  FLOOR_BASE,
  FLOOR_PER_STIFFNESS,
  FLOOR_PER_STRENGTH,
  JOINTED,
  MOMENTS,
  PER_CELL,
} from './layout';
import {
  LOWER_KNEE,
  MAX_MODULUS_EXCESS,
  NORMAL_REACH,
  STEPS_PER_UNIT,
  UPPER_KNEE,
} from './normal-floor';
import { all, branch, exp, mulAdd } from './vector.as';
import {
  BOARD_BYTES,
  BOARD_LN_E,
  BOARD_LN_STRENGTH,
  BOARD_VALUE,
  DRAW_SALTS,
  FILL_BYTES,
  JOINT_LN_E,
  JOINT_LN_STRENGTH,
  JOINT_VALUE,
  KEYS,
  MODULUS_ROWS,
  RISKS,
  START,
  STRAIN_FLOORS,
  STRAIN_ROWS,
} from './workspace.as';

/** A cell's modulus over its board's is e^x ≥ 1 + x, which is (steps + OFFSET) × PER_STEP. */
const PER_STEP = CELL_SD_LN_E / STEPS_PER_UNIT;
const OFFSET = <i16>((1 - CELL_SD_LN_E * NORMAL_REACH) / PER_STEP);
/** Covers the rounding of single precision. */
const SAFETY = 1.002;

/** @inline */
function rowBytes(cells: i32): i32 {
  return ((4 * cells + 31) & ~31) + FILL_BYTES + 16;
}

/** Spreads the boards' values along the rows of the group's first `count` laminations. */
function fillRows(rows: i32, group: i32, count: i32, cells: i32): void {
  const end = afterLastBoard(group);
  for (let lane = 0; lane < min(count, 4); lane++) {
    const lamination = 4 * group + lane;
    const row = rows + lamination * rowBytes(cells);
    const jointed = load<i32>(4 * lamination, JOINTED);
    for (let record = firstBoard(group) + 4 * lane; record < end; record += BOARD_BYTES) {
      const value = v128.load32_splat(record, BOARD_VALUE);
      let at = row + 4 * load<i32>(record, START);
      const until = row + 4 * load<i32>(record, BOARD_BYTES + START);
      if (jointed) store<f32>(at, load<f32>(record, JOINT_VALUE));
      // Overrunning is cheaper than counting; the next board writes over it.
      do {
        fill(at + 4, value);
        at += FILL_BYTES;
      } while (at < until);
    }
  }
}

/** @inline */
function fill(at: i32, value: v128): void {
  v128.store(at, value);
  v128.store(at, value, 16);
  v128.store(at, value, 32);
  v128.store(at, value, 48);
  v128.store(at, value, 64);
  v128.store(at, value, 80);
  v128.store(at, value, 96);
  v128.store(at, value, 112);
  v128.store(at, value, 128);
  v128.store(at, value, 144);
}

export function fillModulusRows(group: i32, laminations: i32, cells: i32): void {
  for (let at = firstBoard(group), end = afterLastBoard(group); at < end; at += BOARD_BYTES) {
    v128.store(at, f32x4.mul(exp(v128.load(at, BOARD_LN_E)), all(PER_STEP)), BOARD_VALUE);
    v128.store(at, f32x4.neg(exp(v128.load(at, JOINT_LN_E))), JOINT_VALUE);
  }
  fillRows(MODULUS_ROWS, group, laminations - 4 * group, cells);
}

export function fillStrainRows(group: i32, screened: i32, cells: i32): void {
  for (let at = firstBoard(group), end = afterLastBoard(group); at < end; at += BOARD_BYTES) {
    const board = lnRestrainedFloor(v128.load(at, BOARD_LN_STRENGTH));
    const joint = lnRestrained(v128.load(at, JOINT_LN_STRENGTH));
    v128.store(at, exp(f32x4.sub(board, v128.load(at, BOARD_LN_E))), BOARD_VALUE);
    v128.store(at, f32x4.neg(exp(f32x4.sub(joint, v128.load(at, JOINT_LN_E)))), JOINT_VALUE);
  }
  fillRows(STRAIN_ROWS, group, screened - 4 * group, cells);
}

/** @inline For eight cells: see normal-floor.ts. */
function stepsOf(levels: v128): v128 {
  const middle = i16x8.shr_u(i16x8.min_u(levels, i16x8.splat(<i16>UPPER_KNEE)), 1);
  const tail = i16x8.shl(i16x8.min_u(levels, i16x8.splat(<i16>LOWER_KNEE)), 4);
  return i16x8.add(i16x8.add(i16x8.shr_u(levels, 3), middle), tail);
}

/** @inline */
function leftOf(steps: v128): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(steps));
}

/** @inline */
function rightOf(steps: v128): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_high_i16x8_u(steps));
}

/** @inline A board's value times the cell's positive factor, or a joint's own value. */
function cellValue(row: v128, factor: v128): v128 {
  return f32x4.pmax(f32x4.mul(row, factor), f32x4.neg(row));
}

/** @inline */
function strainFloor(row: v128, lamination: i32, stiffness: v128, strength: v128): v128 {
  const at = 4 * lamination;
  let factor = v128.load32_splat(at, FLOOR_BASE);
  factor = mulAdd(stiffness, v128.load32_splat(at, FLOOR_PER_STIFFNESS), factor);
  factor = mulAdd(strength, v128.load32_splat(at, FLOOR_PER_STRENGTH), factor);
  return cellValue(row, f32x4.pmax(factor, all(1e-6)));
}

/** @inline */
function leverOf(distance: v128, slack: v128): v128 {
  return f32x4.add(distance, f32x4.sqrt(mulAdd(distance, distance, slack)));
}

/** @inline Of four columns, from the sums of E, E k and E k (k + 1) / 2; k is 1 at the bottom. */
function greatestUse(
  EA: v128,
  first: v128,
  second: v128,
  floors: i32,
  screened: i32,
  innerStrain: f32,
): v128 {
  const axis = f32x4.div(first, EA);
  const aboutBottom = f32x4.sub(f32x4.add(second, second), first);
  const EI = mulAdd(EA, all(1.0 / 12), f32x4.sub(aboutBottom, f32x4.mul(first, axis)));
  const slack = f32x4.mul(f32x4.div(EI, EA), all(1 - 1 / MAX_MODULUS_EXCESS));
  // The lever is convex in the distance, so the chord between its ends lies above it.
  let lever = leverOf(f32x4.sub(axis, all(1)), slack);
  const innerLever = leverOf(f32x4.sub(axis, all(screened + 1)), slack);
  const step = f32x4.mul(f32x4.sub(lever, innerLever), f32x4.splat(1 / <f32>screened));
  let use = f32x4.mul(innerLever, f32x4.splat(1 / innerStrain));
  for (let at = floors, end = floors + 32 * screened; at < end; at += 32) {
    use = f32x4.pmax(use, f32x4.div(lever, v128.load(at)));
    lever = f32x4.sub(lever, step);
  }
  return f32x4.div(use, EI);
}

/**
 * Writes `RISKS`, eight columns at a time. The lowest `screened` laminations are bounded cell by
 * cell; no cell above them can break at less than `innerStrain`.
 */
export function screenColumns(laminations: i32, cells: i32, screened: i32, innerStrain: f32): void {
  const stride = rowBytes(cells);
  const toRisk = all((SAFETY * laminations * laminations) / 12);
  for (let at = 0; at < 4 * cells; at += 32) {
    const stiffnessSalts = v128.load(at >> 1, DRAW_SALTS + DRAW_CELL_STIFFNESS * PER_CELL);
    let leftEA = all(0);
    let leftFirst = leftEA;
    let leftSecond = leftEA;
    let rightEA = leftEA;
    let rightFirst = leftEA;
    let rightSecond = leftEA;
    let row = at + laminations * stride;
    for (let lamination = laminations - 1; lamination >= 0; lamination--) {
      row -= stride;
      const key = v128.load32_splat(4 * lamination, KEYS);
      const steps = i16x8.add(stepsOf(branch(key, stiffnessSalts)), i16x8.splat(OFFSET));
      const left = leftOf(steps);
      const right = rightOf(steps);
      leftEA = f32x4.add(leftEA, cellValue(v128.load(row, MODULUS_ROWS), left));
      leftFirst = f32x4.add(leftFirst, leftEA);
      leftSecond = f32x4.add(leftSecond, leftFirst);
      rightEA = f32x4.add(rightEA, cellValue(v128.load(row, MODULUS_ROWS + 16), right));
      rightFirst = f32x4.add(rightFirst, rightEA);
      rightSecond = f32x4.add(rightSecond, rightFirst);
      v128.store(32 * lamination, left, STRAIN_FLOORS);
      v128.store(32 * lamination, right, STRAIN_FLOORS + 16);
    }
    boundStrains(at, stride, screened);
    const left = greatestUse(leftEA, leftFirst, leftSecond, STRAIN_FLOORS, screened, innerStrain);
    const floors = STRAIN_FLOORS + 16;
    const right = greatestUse(rightEA, rightFirst, rightSecond, floors, screened, innerStrain);
    storeRisks(at, f32x4.mul(left, toRisk));
    storeRisks(at + 16, f32x4.mul(right, toRisk));
  }
}

/** @inline Lanes past the last column have no moment, and hold whatever was left in the rows. */
function storeRisks(at: i32, perMoment: v128): void {
  const moments = v128.load(at, MOMENTS);
  v128.store(at, v128.and(f32x4.mul(perMoment, moments), f32x4.gt(moments, all(0))), RISKS);
}

/** @inline Turns the stiffness steps left in `STRAIN_FLOORS` into floors on the breaking strain. */
function boundStrains(at: i32, stride: i32, screened: i32): void {
  const salts = v128.load(at >> 1, DRAW_SALTS + DRAW_CELL_STRENGTH * PER_CELL);
  for (let lamination = 0, row = at; lamination < screened; lamination++, row += stride) {
    const steps = stepsOf(branch(v128.load32_splat(4 * lamination, KEYS), salts));
    const floors = STRAIN_FLOORS + 32 * lamination;
    const left = v128.load(row, STRAIN_ROWS);
    const right = v128.load(row, STRAIN_ROWS + 16);
    v128.store(floors, strainFloor(left, lamination, v128.load(floors), leftOf(steps)));
    v128.store(floors, strainFloor(right, lamination, v128.load(floors, 16), rightOf(steps)), 16);
  }
}
