import { WorkerBridge } from '../../workers/bridge';
import type { OptimizerApi } from '../../workers/optimizer.worker';

export const optimizer = new WorkerBridge<OptimizerApi>(
  () =>
    new Worker(new URL('../../workers/optimizer.worker.ts', import.meta.url), { type: 'module' }),
);
