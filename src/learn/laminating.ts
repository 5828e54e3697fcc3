import type { Layup } from '../core/layup';
import { mapValues } from '../core/lists';
import { lognormalMean } from '../core/statistics/lognormal';
import { distributionOf, type Distribution } from '../models/beam-test/distribution';
import { fastSampler } from '../models/beam-test/kernel';
import { testBoard } from '../models/beam-test/lamination';
import { buildModel, stockOf, type Effects } from '../models/beam-test/model';
import { pictureBeam, type BeamPicture } from '../models/beam-test/picture';
import { referenceSampler } from '../models/beam-test/reference';
import { brandnerMean } from '../models/research/brandner';
import { formulaStrengths, sampleBeams, testBeams, timberOf, type ByFormula } from './homogeneous';

export interface Levels {
  readonly p05: number;
  readonly mean: number;
}

function boardLevels(layup: Layup): Levels {
  const { tension, cov } = timberOf(layup);
  return { p05: tension, mean: lognormalMean(tension, cov) };
}

/** λ: the beams' bending strength over the boards' tension strength. */
function lambdaOf(beams: Levels, boards: Levels): Levels {
  return { p05: beams.p05 / boards.p05, mean: beams.mean / boards.mean };
}

export interface Comparison {
  /** The bins are of simulated boards; the mean and the 5 % value are the grade's own. */
  readonly boards: Distribution;
  readonly beams: Distribution;
  readonly lambda: Levels;
}

function testBoards(layup: Layup): Float32Array {
  const stock = stockOf(timberOf(layup).band);
  return Float32Array.from({ length: layup.beams }, (_, at) => testBoard(stock, layup.seed, at));
}

function compare(layup: Layup, boards: Float32Array, beams: Float32Array): Comparison {
  const [levels, tested] = [boardLevels(layup), distributionOf(beams)];
  return {
    boards: { ...distributionOf(boards), ...levels },
    beams: tested,
    lambda: lambdaOf(tested, levels),
  };
}

const SHOWN = 100;

/** The number of the middle specimen of each hundredth of a run, in the order of testing. */
function representatives(strengths: Float32Array): number[] {
  const ranked = [...strengths.keys()].sort((a, b) => (strengths[a] ?? 0) - (strengths[b] ?? 0));
  const middle = (part: number): number => Math.floor(((part + 0.5) * ranked.length) / SHOWN);
  return Array.from({ length: SHOWN }, (_, part) => ranked[middle(part)] ?? 0).sort(
    (a, b) => a - b,
  );
}

export interface BoardsAndBeams extends Comparison {
  /** A hundred of each, so that the number broken at any stress is the run's percentage. */
  readonly boardStrengths: readonly number[];
  readonly pictures: readonly BeamPicture[];
}

export function boardsAndBeams(layup: Layup): BoardsAndBeams {
  const boards = testBoards(layup);
  const beams = sampleBeams(layup).strength;
  return {
    ...compare(layup, boards, beams),
    boardStrengths: representatives(boards).map((board) => boards[board] ?? NaN),
    pictures: representatives(beams).map((beam) => pictureBeam(layup, beam)),
  };
}

export interface Causes extends Comparison {
  readonly effects: Effects;
  /** λ of the same beams with every cause at work. */
  readonly fullLambda: Levels;
  /** The first beam, which has the same boards whatever is switched off. */
  readonly picture: BeamPicture;
}

/** The first `count` beams, with some causes of the laminating effect switched off. */
export function causesOf(layup: Layup, effects: Effects, count: number): Causes {
  const model = buildModel(layup);
  const full = fastSampler(model)(0, count).strength;
  const allOn = Object.values(effects).every(Boolean);
  const beams = allOn ? full : referenceSampler(model, effects)(0, count).strength;
  return {
    ...compare(layup, testBoards(layup), beams),
    effects,
    fullLambda: lambdaOf(distributionOf(full), boardLevels(layup)),
    picture: pictureBeam(layup, 0, effects),
  };
}

export type Lambdas = Partial<ByFormula> & { readonly simulation: number };

export interface LambdaPoint {
  readonly cov: number;
  readonly boards: Levels;
  readonly beams: Levels;
  readonly lambda: Readonly<Record<keyof Levels, Lambdas>>;
}

/** λ by the virtual test and by each formula. Only Brandner and Schickhofer give one for the mean. */
export function lambdaPoint(layup: Layup): LambdaPoint {
  const boards = boardLevels(layup);
  const { p05, mean } = testBeams(layup);
  const simulated = lambdaOf({ p05, mean }, boards);
  const strengths = formulaStrengths(layup);
  const byFormula = mapValues(strengths, (strength) => strength && strength / boards.p05);
  return {
    cov: timberOf(layup).cov,
    boards,
    beams: { p05, mean },
    lambda: {
      p05: { simulation: simulated.p05, ...byFormula },
      mean: {
        simulation: simulated.mean,
        brandner: strengths.brandner && brandnerMean(boards.mean) / boards.mean,
      },
    },
  };
}
