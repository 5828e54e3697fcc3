// The fast path, in AssemblyScript with 128-bit SIMD. `npm run build:kernel` compiles it.
// A column carries at least its first crack's load, so only those whose bound on that load lies
// under the weakest column so far are drawn in full and broken: two or three of 72.

import { STIFFNESS_EVERY } from '../constants';
import { drawBoards, drawBoardStrengths, drawPlaces } from './boards.as';
import {
  axis,
  bottomBreak,
  breaking,
  drawColumn,
  EI,
  nextBreak,
  removeCell,
  solveSection,
} from './column.as';
import {
  DEFLECTION_SHARES,
  MOMENTS,
  OUT_CELL,
  OUT_JOINT,
  OUT_LAMINATION,
  OUT_STIFFNESS,
  OUT_STRENGTH,
} from './layout';
import { fillModulusRows, fillStrainRows } from './rows.as';
import { screenColumns } from './screen.as';
import { branch, greatestLane, saltOf } from './vector.as';
import {
  BEAM_KEYS,
  CELL_BITS,
  COLUMN_JOINT,
  MEMORY_END,
  RISKS,
  SALT_COUNT,
  SALTS,
} from './workspace.as';

let laminations = 0;
let cells = 0;
let groups = 0;
/** How many groups, from the bottom, have their strengths drawn in this beam. */
let strong = 0;
/** Set by `breakColumn`: the crack that took the highest load. */
let peakLamination = 0;
let peakJoint = false;

/** Call once, before anything is written to the memory. */
export function initialize(): void {
  memory.grow((MEMORY_END >> 16) + 1);
  for (let index = 0; index < SALT_COUNT; index += 4) {
    v128.store(4 * index, saltOf(i32x4.add(i32x4.splat(index), i32x4(0, 1, 2, 3))), SALTS);
  }
}

function drawStrengthsUpTo(wanted: i32): void {
  for (; strong < wanted; strong++) drawBoardStrengths(strong);
}

/** The load at which the column fails; or, as soon as it has carried more than `limit`, that load. */
function breakColumn(cell: i32, limit: f32): f32 {
  const moment = load<f32>(4 * cell, MOMENTS);
  let peak: f32 = 0;
  drawColumn(cell, groups, strong);
  solveSection(laminations);
  while (true) {
    // Cracks have raised the axis past a cell whose strength was not drawn: start again with it.
    if (strong < groups && <f64>axis + 0.5 * laminations > 4.0 * strong + 0.5) {
      drawStrengthsUpTo(strong + 1);
      drawColumn(cell, groups, strong);
      solveSection(laminations);
      peak = 0;
      continue;
    }
    const needed = nextBreak(laminations, strong) / moment;
    if (needed > peak) {
      peak = needed;
      peakLamination = breaking;
      peakJoint = isJoint(breaking);
    }
    if (breaking === 0 || peak > limit) return peak;
    removeCell(breaking, laminations);
    // Each crack strains the bottom cell more, so no later one takes more load than would break that.
    if (bottomBreak(laminations) < peak * moment) return peak;
  }
}

function isJoint(lamination: i32): bool {
  return load<i32>(4 * lamination, COLUMN_JOINT) !== 0;
}

function greatestRisk(): i32 {
  let greatest = i32x4.splat(0);
  for (let at = 0; at < 4 * cells; at += 16) {
    greatest = i32x4.max_s(greatest, v128.load(at, RISKS));
  }
  return i32x4.extract_lane(greatestLane(greatest), 0);
}

function findFailure(index: i32): void {
  let strength: f32 = Infinity;
  let failed = 0;
  while (true) {
    const riskiest = greatestRisk();
    if (riskiest <= CELL_BITS || reinterpret<f32>(riskiest) * strength < 1) break;
    const cell = riskiest & CELL_BITS;
    store<f32>(4 * cell, 0, RISKS);
    const capacity = breakColumn(cell, strength);
    if (capacity < strength || (capacity === strength && cell < failed)) {
      strength = capacity;
      failed = cell;
      store<u16>(2 * index, peakLamination, OUT_LAMINATION);
      store<u8>(index, peakJoint, OUT_JOINT);
    }
  }
  store<f32>(4 * index, strength, OUT_STRENGTH);
  store<u16>(2 * index, failed, OUT_CELL);
}

function measureStiffness(): f32 {
  let flexibility: f32 = 0;
  for (let cell = 0; cell < cells; cell++) {
    drawColumn(cell, groups, 0);
    solveSection(laminations);
    flexibility += load<f32>(4 * cell, DEFLECTION_SHARES) / EI;
  }
  return 12 / (flexibility * <f32>(laminations * laminations * laminations));
}

function buildBeam(key: v128, screened: i32): void {
  drawPlaces(key, groups, cells);
  drawBoards(groups, cells);
  strong = 0;
  drawStrengthsUpTo((max(screened, (laminations + 1) >> 1) + 3) >> 2);
  fillModulusRows(laminations, cells);
  fillStrainRows(screened, cells);
}

/** `screened` is the most laminations that any block screens. */
export function testBeams(
  laminationCount: i32,
  cellCount: i32,
  screened: i32,
  seed: i32,
  first: i32,
  count: i32,
): void {
  laminations = laminationCount;
  cells = cellCount;
  groups = (laminations + 3) >> 2;
  const runKey = branch(i32x4.splat(0), saltOf(i32x4.splat(seed)));
  for (let index = 0; index < count; index += 4) {
    const beams = i32x4.add(i32x4.splat(first + index), i32x4(0, 1, 2, 3));
    v128.store(4 * index, branch(runKey, saltOf(beams)), BEAM_KEYS);
  }
  for (let index = 0; index < count; index++) {
    const beam = first + index;
    buildBeam(v128.load32_splat(4 * index, BEAM_KEYS), screened);
    screenColumns(laminations, cells);
    findFailure(index);
    store<f32>(4 * index, beam % STIFFNESS_EVERY === 0 ? measureStiffness() : 0, OUT_STIFFNESS);
  }
}
