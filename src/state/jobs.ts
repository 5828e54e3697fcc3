import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Analysis } from '../registry/methods';
import type { SimulationKey, SimulationResults } from '../registry/simulations';
import { SIMULATION_KEYS } from '../registry/standards';
import { calculatedPart, type Design } from '../core/design';
import type { RunOptions } from '../workers/pool';
import { pool, standards } from '../workers/shared';
import { Recent } from '../core/recent';
import { runJob } from './run-job';
import { EMPTY_SLOT, outdated, stopped, type Job, type Slot } from './slot';

const analyses = new Recent<Analysis>(60);
const simulations = new Recent<SimulationResults[SimulationKey]>(180);

/** A drop waits for the run that began ahead of it, without progress or Cancel, for at most this long. */
const AHEAD_MS = 500;
let ahead: { key: string; controller: AbortController; ended: Promise<unknown> } | undefined;

/** Equal for two designs that give the same results. */
export function resultKey(design: Design): string {
  return JSON.stringify(calculatedPart(design));
}

/** The loads of the span check change no simulation. */
export function simulationKey({ member: _loads, ...design }: Design): string {
  return resultKey(design);
}

export function knownAnalysis(design: Design): Analysis | undefined {
  return analyses.get(resultKey(design));
}

export function knownSimulation<Key extends SimulationKey>(
  key: Key,
  design: Design,
): SimulationResults[Key] | undefined {
  return simulations.get(key + simulationKey(design)) as SimulationResults[Key] | undefined;
}

/** The closed-form methods for any design. Recent results are remembered. */
export async function analyze(design: Design, signal: AbortSignal): Promise<Analysis> {
  const analysis =
    knownAnalysis(design) ??
    (await standards.run(signal, (api) => api.analyze(calculatedPart(design))));
  analyses.set(resultKey(design), analysis);
  return analysis;
}

/** A simulation of any design, in the pool. Recent results are remembered. */
export async function simulate<Key extends SimulationKey>(
  key: Key,
  design: Design,
  options: RunOptions<SimulationResults[Key]>,
): Promise<SimulationResults[Key]> {
  if (ahead?.key === simulationKey(design)) await ahead.ended;
  else ahead?.controller.abort();
  return knownSimulation(key, design) ?? runInPool(key, design, options);
}

async function runInPool<Key extends SimulationKey>(
  key: Key,
  design: Design,
  options: RunOptions<SimulationResults[Key]>,
): Promise<SimulationResults[Key]> {
  const result = await pool.run(key, calculatedPart(design), options);
  simulations.set(key + simulationKey(design), result);
  return result;
}

/** Starts on the design that a drop is about to make. Any other simulation takes the pool back. */
export function simulateAhead(design: Design): void {
  ahead?.controller.abort();
  const controller = new AbortController();
  setTimeout(() => controller.abort(), AHEAD_MS);
  const runs = SIMULATION_KEYS.filter((key) => !knownSimulation(key, design)).map((key) =>
    runInPool(key, design, { signal: controller.signal }),
  );
  ahead = { key: simulationKey(design), controller, ended: Promise.allSettled(runs) };
}

export interface JobSlot<Value> extends Slot<Value> {
  readonly cancel: () => void;
  readonly retry: () => void;
}

/**
 * Runs `job` whenever one of `inputs` changes (by identity), and aborts the run before it.
 * The earlier value stays, marked stale, until there is a new one.
 */
export function useJob<Value>(job: Job<Value>, inputs: readonly unknown[]): JobSlot<Value> {
  const [current, setCurrent] = useState({ inputs, slot: EMPTY_SLOT as Slot<Value> });
  const controller = useRef<AbortController>(undefined);
  const changed =
    inputs.length !== current.inputs.length ||
    inputs.some((input, index) => !Object.is(input, current.inputs[index]));
  // Marked during the render, so an outdated value is never painted as current.
  if (changed) setCurrent({ inputs, slot: outdated(current.slot) });

  const start = useEffectEvent((started: readonly unknown[], signal: AbortSignal) =>
    runJob(job, signal, (change) =>
      setCurrent((now) => (now.inputs === started ? { ...now, slot: change(now.slot) } : now)),
    ),
  );
  useEffect(() => {
    const run = (controller.current = new AbortController());
    start(current.inputs, run.signal);
    return () => run.abort();
  }, [current.inputs]);

  return {
    ...(changed ? outdated(current.slot) : current.slot),
    cancel: () => {
      controller.current?.abort();
      setCurrent((now) => ({ ...now, slot: stopped(now.slot) }));
    },
    retry: () => setCurrent((now) => ({ inputs: [...now.inputs], slot: outdated(now.slot) })),
  };
}

/** A job that is not due yet: its slot stays running until its inputs change. */
export const notDue = (): Promise<never> => new Promise(() => undefined);
