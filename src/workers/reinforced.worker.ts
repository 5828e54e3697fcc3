import { expose } from 'comlink';
import { traceBeam, type BeamTrace } from '../engine/simulation/reinforced/trace';
import type { Design } from '../model/design';
import { resolveLayup } from '../model/layup';

const api = {
  trace: (design: Design, beam: number): BeamTrace => traceBeam(resolveLayup(design), beam),
};

export type ReinforcedApi = typeof api;

expose(api);
