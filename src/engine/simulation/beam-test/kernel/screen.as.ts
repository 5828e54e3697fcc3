// Bounds from below the load at which each column first cracks, eight columns at a time.
//
// Let each cell's modulus lie between a floor and ρ times that floor, and let the floors give a
// section with EA, EI and a cell at distance d below its axis. If the true axis is s higher, the
// true EI is at least EI + K s², with K = EA ρ / (ρ − 1) (Cauchy–Schwarz on the excess moduli).
// Whatever s is, the cell's strain for a unit moment is then at most (d + √(d² + EI / K)) / 2 EI.

import { MAX_MODULUS_EXCESS } from '../constants';
import { placesOf, withinRun } from './boards.as';
import {
  FLOOR_BASE,
  FLOOR_PER_STIFFNESS,
  FLOOR_PER_STRENGTH,
  MOMENTS,
  NORMALS,
  SCREENINGS,
} from './layout';
import { rowBytes } from './rows.as';
import { all, mulAdd, SECOND } from './vector.as';
import {
  CELL_PLACES,
  CELL_BITS,
  MODULUS_ROWS,
  RISKS,
  STRAIN_FLOORS,
  STRAIN_ROWS,
} from './workspace.as';

/** Covers the rounding of single precision. */
const SAFETY = 1.002;

/** @inline Where a block's entries lie in the table, `later` after the place stored at `place`. */
function runAt(place: i32, later: i32): i32 {
  return 4 * (<i32>load<u16>(place, CELL_PLACES) + later);
}

/** @inline The left (0) or right (1) four entries of a run. */
function entriesOf(run: i32, half: i32): v128 {
  return v128.load(run + 16 * half, NORMALS);
}

/** @inline A board's value times the cell's positive factor, or a joint's own value. */
function cellValue(row: v128, factor: v128): v128 {
  return f32x4.pmax(f32x4.mul(row, factor), f32x4.sub(all(0), row));
}

/** @inline */
function strainFloor(row: v128, lamination: i32, stiffness: v128, strength: v128): v128 {
  const at = 4 * lamination;
  let factor = v128.load32_splat(at, FLOOR_BASE);
  factor = mulAdd(stiffness, v128.load32_splat(at, FLOOR_PER_STIFFNESS), factor);
  factor = mulAdd(strength, v128.load32_splat(at, FLOOR_PER_STRENGTH), factor);
  return cellValue(row, f32x4.pmax(factor, all(1e-6)));
}

/** @inline Writes `STRAIN_FLOORS` for a block. */
function boundStrains(places: i32, later: i32, at: i32, stride: i32, screened: i32): void {
  for (let lamination = 0, row = at; lamination < screened; lamination++, row += stride) {
    const stiffness = runAt(places + 4 * lamination, later);
    const strength = runAt(places + 4 * lamination + SECOND, later);
    const left = strainFloor(
      v128.load(row, STRAIN_ROWS),
      lamination,
      entriesOf(stiffness, 0),
      entriesOf(strength, 0),
    );
    const right = strainFloor(
      v128.load(row, STRAIN_ROWS + 16),
      lamination,
      entriesOf(stiffness, 1),
      entriesOf(strength, 1),
    );
    v128.store(32 * lamination, left, STRAIN_FLOORS);
    v128.store(32 * lamination, right, STRAIN_FLOORS + 16);
  }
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

/** @inline Lanes past the last column have no moment, and hold whatever was left in the rows. */
function storeRisks(at: i32, perMoment: v128): void {
  const moments = v128.load(at, MOMENTS);
  const risks = v128.and(f32x4.mul(perMoment, moments), f32x4.gt(moments, all(0)));
  const numbers = i32x4.add(i32x4.splat(at >> 2), i32x4(0, 1, 2, 3));
  v128.store(at, v128.bitselect(numbers, risks, i32x4.splat(CELL_BITS)), RISKS);
}

/** Writes `RISKS`. Each block's `Screening` says how many laminations are bounded cell by cell. */
export function screenColumns(laminations: i32, cells: i32): void {
  const stride = rowBytes(cells);
  const toRisk = all((SAFETY * laminations * laminations) / 12);
  for (let at = 0; at < 4 * cells; at += 32) {
    const places = placesOf(0, at >> 2);
    const later = withinRun(at >> 2);
    const screened = load<i32>(at >> 2, SCREENINGS);
    const innerStrain = load<f32>(at >> 2, SCREENINGS + 4);
    boundStrains(places, later, at, stride, screened);
    let leftEA = all(0);
    let leftFirst = leftEA;
    let leftSecond = leftEA;
    let rightEA = leftEA;
    let rightFirst = leftEA;
    let rightSecond = leftEA;
    let row = at + laminations * stride;
    for (let place = places + 4 * (laminations - 1); place >= places; place -= 4) {
      row -= stride;
      const run = runAt(place, later);
      leftEA = f32x4.add(leftEA, cellValue(v128.load(row, MODULUS_ROWS), entriesOf(run, 0)));
      leftFirst = f32x4.add(leftFirst, leftEA);
      leftSecond = f32x4.add(leftSecond, leftFirst);
      rightEA = f32x4.add(rightEA, cellValue(v128.load(row, MODULUS_ROWS + 16), entriesOf(run, 1)));
      rightFirst = f32x4.add(rightFirst, rightEA);
      rightSecond = f32x4.add(rightSecond, rightFirst);
    }
    const left = greatestUse(leftEA, leftFirst, leftSecond, STRAIN_FLOORS, screened, innerStrain);
    const floors = STRAIN_FLOORS + 16;
    const right = greatestUse(rightEA, rightFirst, rightSecond, floors, screened, innerStrain);
    storeRisks(at, f32x4.mul(left, toRisk));
    storeRisks(at + 16, f32x4.mul(right, toRisk));
  }
}
