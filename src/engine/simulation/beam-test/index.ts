import { notApplicable } from '../../working/build';
import type { Sample, Simulation } from '../simulation';

export interface BeamTestValues {
  readonly beams: number;
  readonly seed: number;
  readonly mean: number;
  readonly cov: number;
  readonly p05: number;
  readonly fingerJointShare: number;
  readonly indicative: { readonly class: string | null; readonly Fbx: number };
}

export const beamTest: Simulation<Sample, BeamTestValues> = {
  refusal: () => notApplicable('This simulation is not built yet.'),
  batchSize: () => 1,
  sampler: () => () => ({}),
  summarize: () => notApplicable('This simulation is not built yet.'),
};
