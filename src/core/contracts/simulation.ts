import type { Layup } from '../layup';
import { mapValues } from '../lists';
import { notApplicable } from '../working/build';
import type { MethodResult, NotApplicable } from '../working/types';

export type Column = Float64Array | Float32Array | Int32Array | Uint16Array | Uint8Array;

/** One entry a beam in each column, in the order of the beams' numbers. */
export type Sample = Readonly<Record<string, Column>>;

/** A beam depends on the layup, the seed and its own number alone, however the run is divided. */
export interface Simulation<Columns extends Sample = Sample, Values = unknown> {
  /** Why it cannot run on this layup; nothing if it can. */
  refusal(layup: Layup): NotApplicable | undefined;
  /** About 10 ms of work, so that a cancelled run stops at once. */
  batchSize(layup: Layup): number;
  /** Prepares once. The function returned tests `count` beams from number `first`, into new arrays. */
  sampler(layup: Layup): (first: number, count: number) => Columns;
  /** Also called on the first beams of an unfinished run. */
  summarize(layup: Layup, sample: Columns): MethodResult<Values>;
}

/** Gathers the batches of a run, in any order, into one sample. */
export class SampleCollector<Columns extends Sample = Sample> {
  private readonly columns: Record<string, Column> = {};
  private readonly batchEnds = new Map<number, number>();
  /** Beams 0 to `complete` − 1 have all arrived. */
  complete = 0;

  constructor(private readonly beams: number) {}

  add(first: number, batch: Columns): void {
    for (const [name, values] of Object.entries(batch)) {
      const SameKind = values.constructor as new (length: number) => Column;
      (this.columns[name] ??= new SameKind(this.beams)).set(values, first);
      this.batchEnds.set(first, first + values.length);
    }
    for (let end; (end = this.batchEnds.get(this.complete)) !== undefined; this.complete = end) {
      this.batchEnds.delete(this.complete);
    }
  }

  sample(): Columns {
    return mapValues(this.columns, (values) => values.subarray(0, this.complete)) as Columns;
  }
}

/** All of the layup's beams, on this thread. */
export function drawSample<Columns extends Sample>(
  simulation: Simulation<Columns>,
  layup: Layup,
): Columns {
  const collector = new SampleCollector<Columns>(layup.beams);
  const draw = simulation.sampler(layup);
  const size = simulation.batchSize(layup);
  for (let first = 0; first < layup.beams; first += size) {
    collector.add(first, draw(first, Math.min(size, layup.beams - first)));
  }
  return collector.sample();
}

export function refusalOf(simulation: Simulation, layup: Layup): NotApplicable | undefined {
  const skipped = notApplicable('No beams were asked for.');
  return simulation.refusal(layup) ?? (layup.beams === 0 ? skipped : undefined);
}

export function runSimulation<Columns extends Sample, Values>(
  simulation: Simulation<Columns, Values>,
  layup: Layup,
): MethodResult<Values> {
  return refusalOf(simulation, layup) ?? simulation.summarize(layup, drawSample(simulation, layup));
}
