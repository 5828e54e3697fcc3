import { notApplicable } from '../../working/build';
import type { Sample, Simulation } from '../simulation';

export interface BondedPairValues {
  readonly beams: number;
  readonly p05: number;
}

export const bondedPair: Simulation<Sample, BondedPairValues> = {
  refusal: () => notApplicable('This simulation is not built yet.'),
  batchSize: () => 1,
  sampler: () => () => ({}),
  summarize: () => notApplicable('This simulation is not built yet.'),
};
