import { notApplicable } from '../../working/build';
import type { Sample, Simulation } from '../simulation';

export interface ReinforcedValues {
  readonly beams: number;
  readonly meanMOR: number;
  readonly MOR5: number;
  readonly meanMOE: number;
}

export const reinforced: Simulation<Sample, ReinforcedValues> = {
  refusal: () => notApplicable('This simulation is not built yet.'),
  batchSize: () => 1,
  sampler: () => () => ({}),
  summarize: () => notApplicable('This simulation is not built yet.'),
};
