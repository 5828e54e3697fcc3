import type { Loading } from '../../core/design';
import { gradeNumber } from '../../core/grade-fields';
import type { Band, Layup } from '../../core/layup';
import { sum } from '../../core/numbers';
import { sdOfLog, Z_05 } from '../../core/statistics/lognormal';
import { normalCdf } from '../../core/statistics/normal';
import { JOINT_BENDING_TO_TENSION } from '../../standards/iso-tr-19623';
import { BETWEEN_BOARDS, CELL_LENGTH, CELL_SD_LN_E, RESTRAINT_POWER } from './constants';
import { remembering } from './remembering';

/** The mean and standard deviation of a logarithm. */
export interface Lognormal {
  readonly mu: number;
  readonly sigma: number;
}

/** The boards and joints from which a lamination is made. */
export interface Stock {
  /** The grade's mean. */
  readonly E: number;
  /** `sigma` lies between boards. */
  readonly stiffness: Lognormal;
  /** Of a free cell in tension. `sigma` holds both the board's part and the cell's. */
  readonly strength: Lognormal;
  /** In tension. `null`: no joints. */
  readonly joint: Lognormal | null;
  /** Mean, in whole mm. */
  readonly boardLength: number;
  /** The length of the grade's tension test, in cells. */
  readonly testCells: number;
}

export interface BeamModel {
  /** One for each lamination, from the bottom up. */
  readonly stocks: readonly Stock[];
  /** At the middle of each column of cells, as a share of the greatest moment. */
  readonly moments: readonly number[];
  readonly seed: number;
}

/** The mean and variance of the lowest of `count` standard normals, by the trapezoidal rule. */
const lowestOfNormals = remembering(8, (count: number): { mean: number; variance: number } => {
  let [total, first, second] = [0, 0, 0];
  for (let z = -8; z <= 8; z += 0.125) {
    const density = Math.exp((-z * z) / 2) * normalCdf(-z) ** (count - 1);
    total += density;
    first += density * z;
    second += density * z * z;
  }
  const mean = first / total;
  return { mean, variance: second / total - mean * mean };
});

function fitLognormal(fifthPercentile: number, cov: number): Lognormal {
  const sigma = sdOfLog(cov);
  return { mu: Math.log(fifthPercentile) + Z_05 * sigma, sigma };
}

/** The restraint law was fitted on joints with at least this 5 % value in tension, in MPa. */
export const WEAKEST_FITTED_JOINT = 18.5;

/** The logarithm of a joint's 5 % value over that, or 0 for a joint within the fit. */
export function lnBelowFit({ mu, sigma }: Lognormal): number {
  return Math.min(0, mu - Z_05 * sigma - Math.log(WEAKEST_FITTED_JOINT));
}

/**
 * The joints as the restraint law takes them. Those below its fit are lowered so far that they come
 * out as the weakest fitted joints do, scaled in proportion.
 */
export function jointForRestraint(joint: Lognormal): Lognormal {
  return { ...joint, mu: joint.mu + lnBelowFit(joint) * (1 / RESTRAINT_POWER - 1) };
}

/** Scaled so that the weakest of a tested board's cells has the board's distribution. */
function cellStrength(board: Lognormal, testCells: number): Lognormal {
  const lowest = lowestOfNormals(testCells);
  const withinBoards = 1 - BETWEEN_BOARDS;
  const sigma = board.sigma / Math.sqrt(BETWEEN_BOARDS + withinBoards * lowest.variance);
  return { mu: board.mu - Math.sqrt(withinBoards) * lowest.mean * sigma, sigma };
}

/** The caller has checked that the grade has a tension strength and that its joints are known. */
export function stockOf({ grade, jointStrength }: Pick<Band, 'grade' | 'jointStrength'>): Stock {
  const tension = gradeNumber(grade, 'tension.characteristic');
  if (tension === undefined || jointStrength === undefined) {
    throw new Error(`${grade.id} lacks a board or joint strength.`);
  }
  const sigma = sdOfLog(gradeNumber(grade, 'covE'));
  const testCells = gradeNumber(grade, 'tension.testLength') / CELL_LENGTH;
  const jointCov = gradeNumber(grade, 'fingerJointCov');
  return {
    E: grade.E,
    // A board's cells act in series, so it is their harmonic mean that has the grade's mean.
    stiffness: { mu: Math.log(grade.E) + (CELL_SD_LN_E ** 2 - sigma ** 2) / 2, sigma },
    strength: cellStrength(fitLognormal(tension, gradeNumber(grade, 'tension.cov')), testCells),
    joint:
      jointStrength === null
        ? null
        : fitLognormal(jointStrength / JOINT_BENDING_TO_TENSION, jointCov),
    boardLength: Math.round(gradeNumber(grade, 'boardLength')),
    testCells,
  };
}

/** By the distance from the nearer support, as a share of the span. */
const MOMENT_DIAGRAMS: Record<Loading, (x: number) => number> = {
  'third-point': (x) => Math.min(1, 3 * x),
  uniform: (x) => 4 * x * (1 - x),
  midspan: (x) => 2 * x,
};

export function cellsIn(span: number): number {
  return Math.max(3, Math.round(span / CELL_LENGTH));
}

/** From the middle of a column of cells to the nearer support, as a share of the span. */
function toNearerSupport(cell: number, cells: number): number {
  return (Math.min(cell, cells - 1 - cell) + 0.5) / cells;
}

/** Each column's share in the deflection at midspan of a uniform beam, by virtual work. */
export function deflectionShares(moments: readonly number[]): number[] {
  const work = moments.map((moment, cell) => moment * toNearerSupport(cell, moments.length));
  const total = sum(work);
  return work.map((part) => part / total);
}

export function buildModel({ bands, span, loading, seed }: Layup): BeamModel {
  const cells = cellsIn(span);
  return {
    stocks: bands.flatMap((band) => Array<Stock>(band.laminations).fill(stockOf(band))),
    moments: Array.from({ length: cells }, (_, cell) =>
      MOMENT_DIAGRAMS[loading](toNearerSupport(cell, cells)),
    ),
    seed,
  };
}

/** The three causes of the laminating effect. The virtual test has all of them. */
export interface Effects {
  /** Off: a glued cell is no stronger than a free one. */
  readonly restraint: boolean;
  /** Off: a soft cell sheds no load to its neighbors, and the first crack ends the test. */
  readonly loadSharing: boolean;
  /** Off: a board is everywhere as weak as at the weakest cell of its tension test. */
  readonly dispersion: boolean;
}

export const ALL_EFFECTS: Effects = { restraint: true, loadSharing: true, dispersion: true };
