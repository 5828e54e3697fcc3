// Spreads each board's modulus and breaking strain along its cells, for the screen.

import { firstBoard, lnRestrained, lnRestrainedFloor } from './boards.as';
import { JOINTED, UNIT_ENTRY } from './layout';
import { all, expFloor, negated } from './vector.as';
import {
  BOARD_BYTES,
  BOARD_LN_E,
  BOARD_LN_STRENGTH,
  BOARD_MODULUS,
  BOARD_STRAIN,
  BOARDS,
  END,
  FILL_BYTES,
  JOINT_LN_E,
  JOINT_LN_STRENGTH,
  JOINT_MODULUS,
  JOINT_STRAIN,
  MODULUS_ROWS,
  STRAIN_ROWS,
} from './workspace.as';

/** @inline With room for a joint at either end. A row overruns the next, which is filled after it. */
export function rowBytes(cells: i32): i32 {
  return (4 * cells + 4 + 31) & ~31;
}

/** Of the lowest `count` laminations. `field` is the board's value, and the joint's follows it. */
function fillRows(rows: i32, field: i32, count: i32, cells: i32): void {
  const stride = rowBytes(cells);
  for (let lamination = 0, row = rows; lamination < count; lamination++, row += stride) {
    const lane = 4 * (lamination & 3);
    const end = firstBoard((lamination >> 2) + 1);
    const jointed = load<i32>(4 * lamination, JOINTED);
    let record = firstBoard(lamination >> 2) + lane;
    let at = row - 4;
    do {
      const value = v128.load32_splat(record + field);
      if (jointed) store<i32>(at, load<i32>(record + field, 16));
      const until = row + 4 * load<i32>(record, END);
      // Overrunning is cheaper than counting; the next board writes over it.
      v128.store(at, value, 4);
      at = (at + 20) & ~15;
      fill(at, value);
      while ((at += FILL_BYTES) <= until) fill(at, value);
      at = until;
    } while ((record += BOARD_BYTES) < end);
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
export function fillModulusRows(laminations: i32, cells: i32): void {
  const end = firstBoard((laminations + 3) >> 2);
  let before = all(0);
  let at = BOARDS;
  do {
    const root = expFloor(f32x4.mul(v128.load(at, BOARD_LN_E), all(0.5)));
    v128.store(at, f32x4.mul(f32x4.mul(root, root), all(1.0 / UNIT_ENTRY)), BOARD_MODULUS);
    v128.store(at, f32x4.mul(before, root), JOINT_MODULUS);
    before = negated(root);
  } while ((at += BOARD_BYTES) < end);
  fillRows(MODULUS_ROWS, BOARD_MODULUS, laminations, cells);
}

export function fillStrainRows(screened: i32, cells: i32): void {
  const end = firstBoard((screened + 3) >> 2);
  let at = BOARDS;
  do {
    const board = lnRestrainedFloor(v128.load(at, BOARD_LN_STRENGTH));
    const joint = lnRestrained(v128.load(at, JOINT_LN_STRENGTH));
    v128.store(at, expFloor(f32x4.sub(board, v128.load(at, BOARD_LN_E))), BOARD_STRAIN);
    v128.store(at, negated(expFloor(f32x4.sub(joint, v128.load(at, JOINT_LN_E)))), JOINT_STRAIN);
  } while ((at += BOARD_BYTES) < end);
  fillRows(STRAIN_ROWS, BOARD_STRAIN, screened, cells);
}
