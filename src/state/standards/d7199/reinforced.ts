import type { BeamTrace } from '../../../standards/d7199/clauses/trace';
import type { Design } from '../../../core/design';
import { isReinforcement } from '../../../core/grade';
import { resolveLayup, type Layup } from '../../../core/layup';
import { ratioVariants, reinforcementRatios } from '../../../standards/d7199/tables/reinforcement';
import { WorkerBridge } from '../../../workers/bridge';
import type { ReinforcedApi } from '../../../workers/standards/d7199/reinforced.worker';
import { knownSimulation, notDue, resultKey, simulate, useJob, type JobSlot } from '../../jobs';

const tracer = new WorkerBridge<ReinforcedApi>(
  () =>
    new Worker(new URL('../../../workers/standards/d7199/reinforced.worker.ts', import.meta.url), {
      type: 'module',
    }),
);

/** One beam of the run, rebuilt from its number. It waits while the number is not known. */
export function useBeamTrace({ design }: Layup, beam: number | undefined): JobSlot<BeamTrace> {
  return useJob(
    (signal) =>
      beam === undefined ? notDue() : tracer.run(signal, (api) => api.trace(design, beam)),
    [design, beam],
  );
}

/** The design with all its reinforcement of this length. */
export function withPlateLength({ design, zones }: Layup, length: number): Design {
  const isPlate = zones.map(({ grade }) => isReinforcement(grade));
  return {
    ...design,
    zones: design.zones.map((zone, index) => (isPlate[index] ? { ...zone, length } : zone)),
  };
}

/**
 * The least length of all the plates that keeps the full-length strength. A run with any shorter
 * plates gives it, so one run lasts while the ends are dragged. It starts when `ready`.
 */
export function useShortestPlate(layup: Layup, ready: boolean): JobSlot<number | undefined> {
  const shortened = withPlateLength(layup, layup.span / 2);
  const due = ready || knownSimulation('d7199', shortened) !== undefined;
  return useJob(
    async (signal) => {
      const result = await (due ? simulate('d7199', shortened, { signal }) : notDue());
      return result.status === 'ok' ? result.shortestPlate : undefined;
    },
    [resultKey(shortened), due],
  );
}

export interface RatioPoint {
  readonly ratio: number;
  readonly thickness: number;
  readonly mean: number;
  readonly MOR5: number;
  readonly firstBreak5?: number;
  readonly bumperMOR5?: number;
}

export const sweepBeams = (layup: Layup): number => Math.min(layup.beams, 2000);

/** The strength at other plate thicknesses, on the same random timber. It starts when `ready`. */
export function useRatioSweep(layup: Layup, ready: boolean): JobSlot<readonly RatioPoint[]> {
  return useJob<readonly RatioPoint[]>(
    async (signal, report) => {
      if (!ready) return notDue();
      const variants = ratioVariants(layup);
      const simulation = { beams: sweepBeams(layup), seed: layup.seed };
      const points: RatioPoint[] = [];
      for (const [index, variant] of variants.entries()) {
        const result = await simulate('d7199', { ...variant, simulation }, { signal });
        if (result.status !== 'ok') throw new Error(result.reason);
        const [{ ratio, thickness } = { ratio: 0, thickness: 0 }] = reinforcementRatios(
          resolveLayup(variant),
        );
        const {
          meanMOR: mean,
          MOR5,
          firstBreak5,
          bumperMOR5,
          unreinforcedMOR5 = NaN,
          display,
        } = result;
        if (index === 0) {
          const bare = { mean: display.unreinforcedMean ?? NaN, MOR5: unreinforcedMOR5 };
          points.push({ ratio: 0, thickness: 0, ...bare });
        }
        points.push({ ratio, thickness, mean, MOR5, firstBreak5, bumperMOR5 });
        report(undefined, (index + 1) / variants.length);
      }
      return points;
    },
    [layup, ready],
  );
}
