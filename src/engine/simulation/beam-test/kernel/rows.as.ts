// Spreads each board's modulus and breaking strain along its cells, for the screen.

import { afterLastBoard, firstBoard, lnRestrained, lnRestrainedFloor } from './boards.as';
import { JOINTED, UNIT_ENTRY } from './layout';
import { all, expFloor } from './vector.as';
import {
  BOARD_BYTES,
  BOARD_LN_E,
  BOARD_LN_STRENGTH,
  BOARD_VALUE,
  FILL_BYTES,
  JOINT_LN_E,
  JOINT_LN_STRENGTH,
  JOINT_VALUE,
  MODULUS_ROWS,
  START,
  STRAIN_ROWS,
} from './workspace.as';

/** @inline */
export function rowBytes(cells: i32): i32 {
  return ((4 * cells + 31) & ~31) + FILL_BYTES + 32;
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
      v128.store(at, value, 4);
      at = (at + 20) & ~15;
      do {
        fill(at, value);
        at += FILL_BYTES;
      } while (at <= until);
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
}

/** The rows times the cells' entries give floors on the moduli, since e^x ≥ 1 + x. */
export function fillModulusRows(group: i32, laminations: i32, cells: i32): void {
  let before = all(0);
  for (let at = firstBoard(group), end = afterLastBoard(group); at < end; at += BOARD_BYTES) {
    const E = expFloor(v128.load(at, BOARD_LN_E));
    v128.store(at, f32x4.mul(E, all(1.0 / UNIT_ENTRY)), BOARD_VALUE);
    v128.store(at, f32x4.neg(f32x4.sqrt(f32x4.mul(before, E))), JOINT_VALUE);
    before = E;
  }
  fillRows(MODULUS_ROWS, group, laminations - 4 * group, cells);
}

export function fillStrainRows(group: i32, screened: i32, cells: i32): void {
  for (let at = firstBoard(group), end = afterLastBoard(group); at < end; at += BOARD_BYTES) {
    const board = lnRestrainedFloor(v128.load(at, BOARD_LN_STRENGTH));
    const joint = lnRestrained(v128.load(at, JOINT_LN_STRENGTH));
    v128.store(at, expFloor(f32x4.sub(board, v128.load(at, BOARD_LN_E))), BOARD_VALUE);
    v128.store(at, f32x4.neg(expFloor(f32x4.sub(joint, v128.load(at, JOINT_LN_E)))), JOINT_VALUE);
  }
  fillRows(STRAIN_ROWS, group, screened - 4 * group, cells);
}
