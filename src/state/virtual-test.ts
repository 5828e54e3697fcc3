import { proxy } from 'comlink';
import { GRADE_FAMILIES } from '../registry/grades';
import { CARDS, METHOD_KEYS, STANDARDS } from '../registry/standards';
import type { BeamPicture } from '../models/beam-test/picture';
import type { PlanCurve, TestPlan } from '../models/beam-test/test-plan';
import type { Upgrade, Upgrades } from '../models/beam-test/upgrades';
import type { Design } from '../core/design';
import { CHARACTERISTIC_TO_ALLOWABLE } from '../standards/d3737/tables/factors';
import type { UnitSystem } from '../core/units';
import { WorkerBridge } from '../workers/bridge';
import type { VirtualTestApi } from '../workers/virtual-test.worker';
import { notDue, simulate, useJob, type JobSlot } from './jobs';
import { useAnalysis } from './results';

const createWorker = (): Worker =>
  new Worker(new URL('../workers/virtual-test.worker.ts', import.meta.url), { type: 'module' });

const inspector = new WorkerBridge<VirtualTestApi>(createWorker);
/** A long export has a worker of its own, so that picking a beam stays quick. */
const exporter = new WorkerBridge<VirtualTestApi>(createWorker);

/** One beam of the design's run, rebuilt from its number. Nothing while that is not known. */
export function useBeamPicture(design: Design, beam: number | undefined): JobSlot<BeamPicture> {
  return useJob(
    (signal) =>
      beam === undefined ? notDue() : inspector.run(signal, (api) => api.picture(design, beam)),
    [design, beam],
  );
}

/** The planned test over its number of beams. It waits while there is no plan. */
export function usePlanCurve(plan: TestPlan | undefined): JobSlot<PlanCurve> {
  const { pool, beams = 0 } = plan ?? {};
  return useJob(
    (signal) => (pool ? inspector.run(signal, (api) => api.planCurve(pool, beams)) : notDue()),
    [pool, beams],
  );
}

export interface Sensitivity extends Pick<Upgrades, 'beams' | 'omitted'> {
  /** `gain` is in the 5 % value. */
  readonly gains: readonly (Omit<Upgrade, 'design'> & { readonly gain: number })[];
}

async function fifthPercentile(design: Design, signal: AbortSignal): Promise<number> {
  const result = await simulate('simulation', design, { signal });
  if (result.status !== 'ok') throw new Error(result.reason);
  return result.p05;
}

/** What one step better in each zone would buy, on the same random timber. It starts when `due`. */
export function useSensitivity(design: Design, due: boolean): JobSlot<Sensitivity> {
  return useJob<Sensitivity>(
    async (signal, report) => {
      if (!due) return notDue();
      const families = GRADE_FAMILIES.map(({ grades }) => grades);
      const study = await inspector.run(signal, (api) => api.upgrades(design, families));
      const before = await fifthPercentile(study.base, signal);
      const gains = [];
      for (const { design: upgraded, ...upgrade } of study.upgrades) {
        gains.push({ ...upgrade, gain: (await fifthPercentile(upgraded, signal)) - before });
        report(undefined, gains.length / study.upgrades.length);
      }
      return { beams: study.beams, omitted: study.omitted, gains };
    },
    [design, due],
  );
}

export function exportBeams(
  design: Design,
  units: UnitSystem,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Blob> {
  return exporter.run(signal, (api) => api.csv(design, units, proxy(onProgress)));
}

/** A standard's bending strength for the beam as designed, at the level of a 5 % value. */
export interface StandardValue {
  readonly label: string;
  readonly value: number;
  readonly basis: string;
}

/** Empty while they are outdated. An allowable stress is raised to the 5 % value that it implies. */
export function useStandardValues(): StandardValue[] {
  const { value: analysis, stale } = useAnalysis();
  if (!analysis || stale) return [];
  return STANDARDS.flatMap(({ key: folder, name }) => {
    const key = METHOD_KEYS.find((one) => one === folder && CARDS[one].role === 'standard');
    const result = key && analysis[key];
    if (result?.status !== 'ok') return [];
    const { comparables, groups } = result.detail;
    const own = comparables.find(({ size }) => size === 'this beam');
    const value = groups.flatMap(({ steps }) => steps).find(({ id }) => id === own?.step)?.value;
    if (!own || typeof value !== 'number') return [];
    if (own.level === 'characteristic') return { label: name, value, basis: own.basis };
    return {
      label: `${CHARACTERISTIC_TO_ALLOWABLE} × F_{bx}`,
      value: CHARACTERISTIC_TO_ALLOWABLE * value,
      basis: `The 5 % value behind the allowable stress of ${name}. ${own.basis}`,
    };
  });
}
