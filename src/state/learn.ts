import type { Causes } from '../learn/laminating';
import type { Effects } from '../models/beam-test/model';
import type { Design } from '../core/design';
import { WorkerBridge } from '../workers/bridge';
import type { LearnApi } from '../workers/learn.worker';
import { openAsNewDesign } from './documents';
import { useJob, type JobSlot } from './jobs';
import { Recent } from '../core/recent';
import { navigate } from './route';

const createWorker = (): Worker =>
  new Worker(new URL('../workers/learn.worker.ts', import.meta.url), { type: 'module' });

/** What a slider asks for never waits behind the curves. */
const foreground = new WorkerBridge<LearnApi>(createWorker);
const background = new WorkerBridge<LearnApi>(createWorker);

type Study = keyof LearnApi;
type Inputs<Name extends Study> = Parameters<LearnApi[Name]>;
type Result<Name extends Study> = ReturnType<LearnApi[Name]>;

/** So that a slider moved back answers at once. */
const known = new Recent<unknown>(2000);

async function study<Name extends Study>(
  name: Name,
  inputs: Inputs<Name>,
  signal: AbortSignal,
  bridge: WorkerBridge<LearnApi>,
): Promise<Result<Name>> {
  const key = JSON.stringify([name, inputs]);
  const result =
    known.get(key) ?? (await bridge.run(signal, (api) => Reflect.apply(api[name], api, inputs)));
  known.set(key, result);
  return result as Result<Name>;
}

/** Calls a function of the lessons' worker. */
export function useStudy<Name extends Study>(
  name: Name,
  ...inputs: Inputs<Name>
): JobSlot<Result<Name>> {
  return useJob((signal) => study(name, inputs, signal, foreground), [JSON.stringify(inputs)]);
}

/** The points of a curve, one job each, so that a new curve can start between two of them. */
export function useSweep<Name extends Study>(
  name: Name,
  inputs: readonly Inputs<Name>[0][],
): JobSlot<Result<Name>[]> {
  return useJob(
    async (signal) => {
      const results: Result<Name>[] = [];
      for (const input of inputs)
        results.push(await study(name, [input] as Inputs<Name>, signal, background));
      return results;
    },
    [JSON.stringify(inputs)],
  );
}

/** Only the plain implementation has the switches, and it is slow: a few beams come first. */
const CAUSES_BEAMS = { first: 200, all: 2000 } as const;

export function useCauses(design: Design, effects: Effects): JobSlot<Causes> {
  return useJob<Causes>(
    async (signal, report) => {
      report(await study('causes', [design, effects, CAUSES_BEAMS.first], signal, foreground));
      return study('causes', [design, effects, CAUSES_BEAMS.all], signal, background);
    },
    [JSON.stringify([design, effects])],
  );
}

export function openInDesigner(design: Design): void {
  openAsNewDesign(design);
  navigate('design');
}
