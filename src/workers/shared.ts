import { WorkerBridge } from './bridge';
import { SimulationPool } from './pool';
import type { StandardsApi } from './standards.worker';

const MAX_SAMPLERS = 8;

/** The closed-form methods have a worker of their own, so they never wait behind a simulation. */
export const standards = new WorkerBridge<StandardsApi>(
  () => new Worker(new URL('./standards.worker.ts', import.meta.url), { type: 'module' }),
);

export const pool = new SimulationPool(
  Math.min(MAX_SAMPLERS, globalThis.navigator?.hardwareConcurrency || 2),
  () => new Worker(new URL('./simulation.worker.ts', import.meta.url), { type: 'module' }),
);
