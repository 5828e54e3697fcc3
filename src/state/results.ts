import { useEffect } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/shallow';
import type { Analysis } from '../registry/methods';
import type { SimulationKey, SimulationResults } from '../registry/simulations';
import { isSimulation, RESULT_KEYS, SIMULATION_KEYS } from '../registry/standards';
import type { ResultKey } from '../core/contracts/standard';
import type { MethodResult } from '../core/working/types';
import type { Design } from '../core/design';
import { getDesign, onDesignChange } from './design';
import {
  analyze,
  knownAnalysis,
  knownSimulation,
  resultKey,
  simulate,
  simulationKey,
} from './jobs';
import { runJob } from './run-job';
import { EMPTY_SLOT, finished, outdated, stopped, type Job, type Slot } from './slot';

type Values = SimulationResults & { readonly analysis: Analysis };
/** One job gives all the closed-form results, and each simulation is a job of its own. */
type JobKey = keyof Values;
export type Slots = { readonly [Key in JobKey]: Slot<Values[Key]> };

const JOB_KEYS: readonly JobKey[] = ['analysis', ...SIMULATION_KEYS];

const useSlots = create(
  () => Object.fromEntries(JOB_KEYS.map((key) => [key, EMPTY_SLOT])) as unknown as Slots,
);

const controllers = new Map<JobKey, AbortController>();

/** The simulations take every core, so the class and F_bx go first, for at most this long. */
const HEAD_START_MS = 100;
let analyzing: Promise<unknown> = Promise.resolve();

function afterAnalysis(): Promise<unknown> {
  return new Promise((resolve) => {
    setTimeout(resolve, HEAD_START_MS);
    analyzing.then(resolve, resolve);
  });
}

function update(key: JobKey, change: (slot: Slot<unknown>) => Slot<unknown>): void {
  useSlots.setState((slots) => ({ [key]: change(slots[key]) }));
}

function start(key: JobKey, design: Design): void {
  controllers.get(key)?.abort();
  const known = key === 'analysis' ? knownAnalysis(design) : knownSimulation(key, design);
  if (known) return update(key, () => finished(known));
  const job: Job<unknown> = async (signal, onProgress) => {
    if (key === 'analysis') return (analyzing = analyze(design, signal));
    await afterAnalysis();
    return simulate(key, design, { signal, onProgress });
  };
  const controller = new AbortController();
  controllers.set(key, controller);
  update(key, outdated);
  runJob(job, controller.signal, (change) => update(key, change));
}

/** The jobs that follow the open design, each with the key of the design that it last started on. */
const followed = new Map<JobKey, string | undefined>([['analysis', undefined]]);

function refresh(design: Design): void {
  const [analyzed, simulated] = [resultKey(design), simulationKey(design)];
  for (const [key, started] of followed) {
    const wanted = key === 'analysis' ? analyzed : simulated;
    if (wanted === started) continue;
    followed.set(key, wanted);
    start(key, design);
  }
}

/** Keeps the results in step with the open design from now on. */
export function followDesign(): void {
  refresh(getDesign());
  onDesignChange(refresh);
}

/** The simulations and their workers start with the first view that reads them. */
function followSimulations(): void {
  if (followed.size === JOB_KEYS.length) return;
  for (const key of SIMULATION_KEYS) followed.set(key, undefined);
  refresh(getDesign());
}

/** Runs again whatever failed or was cancelled. */
export function retryResults(): void {
  for (const key of JOB_KEYS) {
    if (useSlots.getState()[key].state === 'error') start(key, getDesign());
  }
}

export function cancelSimulation(key: SimulationKey): void {
  controllers.get(key)?.abort();
  update(key, stopped);
}

export function useAnalysis(): Slot<Analysis> {
  return useSlots((slots) => slots.analysis);
}

export function useSimulation<Key extends SimulationKey>(key: Key): Slots[Key] {
  useEffect(followSimulations, []);
  return useSlots((slots) => slots[key]);
}

/** Renders again only when a field of the selection changes. */
export function useFromResults<Selection>(select: (slots: Slots) => Selection): Selection {
  useEffect(followSimulations, []);
  return useSlots(useShallow(select));
}

export type ResultSlots = Readonly<Record<ResultKey, Slot<MethodResult>>>;

const resultSlots = new WeakMap<Slots, ResultSlots>();

function byMethod(slots: Slots): ResultSlots {
  const { analysis } = slots;
  const slotOf = (key: ResultKey): Slot<MethodResult> =>
    isSimulation(key) ? slots[key] : { ...analysis, value: analysis.value?.[key] };
  return Object.fromEntries(RESULT_KEYS.map((key) => [key, slotOf(key)])) as ResultSlots;
}

/** Every method's result for the open design. */
export function useResultSlots(): ResultSlots {
  useEffect(followSimulations, []);
  const slots = useSlots();
  const results = resultSlots.get(slots) ?? byMethod(slots);
  resultSlots.set(slots, results);
  return results;
}
