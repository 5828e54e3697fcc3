import type { Layup } from '../../../model/layup';
import { lacksInputs, missingInputs, notApplicable } from '../../working/build';
import type { MethodResult, NotApplicable } from '../../working/types';
import type { Simulation } from '../simulation';
import { detailOf, fifthPercentileStep } from './detail';
import { fifthPercentileOf } from './distribution';
import { classTestOf, indicativeClass, indicativeFbx } from './indicative';
import { fastSampler } from './kernel';
import { cellsIn, modelOf } from './model';
import type { BeamSample } from './sample';
import { statisticsOf, type BeamStatistics } from './statistics';

export interface BeamTestValues {
  readonly beams: number;
  readonly seed: number;
  readonly mean: number;
  readonly cov: number;
  readonly p05: number;
  readonly fingerJointShare: number;
  readonly indicative: { readonly class: string | null; readonly Fbx: number };
  readonly display: BeamStatistics;
}

/** With the strengths in the class's own test, where that is not the design's. */
type Columns = BeamSample | (BeamSample & { readonly classStrength: Float32Array });

const NAME = 'The virtual test';
const CELLS_PER_BATCH = 3_000_000;

function refusal(layup: Layup): NotApplicable | undefined {
  if (layup.reinforced) {
    return notApplicable(`${NAME} is for timber alone. ASTM D7199 covers reinforced layups.`);
  }
  const paths = ['tension.characteristic', 'fingerJointStrength'];
  const missing = missingInputs(layup.bands, paths, 'the virtual test');
  return missing.length > 0 ? lacksInputs(NAME, missing) : undefined;
}

function batchSize(layup: Layup): number {
  const classTest = classTestOf(layup);
  const columns = cellsIn(layup.span) + (classTest ? cellsIn(classTest.span) : 0);
  return Math.ceil(CELLS_PER_BATCH / (columns * layup.laminations));
}

function sampler(layup: Layup): (first: number, count: number) => Columns {
  const own = fastSampler(modelOf(layup));
  const classTest = classTestOf(layup);
  if (!classTest) return own;
  const forClass = fastSampler(modelOf(classTest));
  return (first, count) => ({
    ...own(first, count),
    classStrength: forClass(first, count).strength,
  });
}

function summarize(layup: Layup, sample: Columns): MethodResult<BeamTestValues> {
  const statistics = statisticsOf(layup, sample);
  const { beams, mean, cov, p05, fingerJointShare } = statistics;
  const headline = fifthPercentileStep(layup, statistics);
  const retested = 'classStrength' in sample ? fifthPercentileOf(sample.classStrength) : undefined;
  const glClass = indicativeClass(layup, headline, retested);
  const Fbx = indicativeFbx(layup, headline);
  return {
    status: 'ok',
    beams,
    seed: layup.seed,
    mean,
    cov,
    p05,
    fingerJointShare,
    indicative: { class: glClass.name, Fbx: Fbx.value },
    detail: detailOf(layup, statistics, headline, [...glClass.steps, Fbx]),
    display: statistics,
  };
}

export const beamTest: Simulation<Columns, BeamTestValues> = {
  refusal,
  batchSize,
  sampler,
  summarize,
};
