import { compact } from '../../../core/lists';
import { clamp } from '../../../core/numbers';
import { FAILURE_MODES } from '../tables/reinforcement';
import { quantile } from '../../../core/statistics/sample';
import type { Statistics } from './statistics';

/** Shares are of all beams. */
export interface StrengthBin {
  readonly from: number;
  readonly to: number;
  /** In the order of `FAILURE_MODES`. */
  readonly byMode: number[];
  unreinforced: number;
  bumper: number;
  /** Counted only where the first break leads. */
  firstBreak: number;
}

export type BeamChoice = 'weakest' | 'fifth' | 'median' | 'strongest';

/** What only the charts need. */
export interface ReinforcedDisplay {
  readonly bins: readonly Readonly<StrengthBin>[];
  readonly breaksEarly: boolean;
  readonly unreinforcedMean?: number;
  /** Beam numbers, from 0. */
  readonly beams: Readonly<Record<BeamChoice, number>>;
}

const BINS = 56;

/** The end bins also take the rarest one in 2,000 beyond them. */
function binsOf(statistics: Statistics): StrengthBin[] {
  const { sample, MOR, bumper, unreinforced, beams, firstBreak, breaksEarly } = statistics;
  const series = compact([MOR, bumper?.MOR, unreinforced?.MOR, breaksEarly && firstBreak]);
  const low = 0.98 * Math.min(...series.map(({ ascending }) => quantile(ascending, 0.0005)));
  const high = 1.02 * Math.max(...series.map(({ ascending }) => quantile(ascending, 0.9995)));
  const width = (high - low) / BINS;
  const bins = Array.from({ length: BINS }, (_, index) => ({
    from: low + index * width,
    to: low + (index + 1) * width,
    byMode: FAILURE_MODES.map(() => 0),
    unreinforced: 0,
    bumper: 0,
    firstBreak: 0,
  }));
  const binOf = (value = 0): StrengthBin | undefined =>
    bins[clamp(Math.floor((value - low) / width), 0, BINS - 1)];
  for (let beam = 0; beam < beams; beam++) {
    const mode = sample.mode[beam] ?? 0;
    const own = binOf(sample.MOR[beam]);
    if (own) own.byMode[mode] = (own.byMode[mode] ?? 0) + 1 / beams;
    const bare = unreinforced && binOf(sample.unreinforcedMOR[beam]);
    if (bare) bare.unreinforced += 1 / beams;
    const first = sample.bumperBreaks[beam] ? binOf(sample.bumperMOR[beam]) : undefined;
    if (first) first.bumper += 1 / beams;
    const early = breaksEarly && binOf(sample.firstBreakMOR[beam]);
    if (early) early.firstBreak += 1 / beams;
  }
  return bins;
}

export function displayOf(statistics: Statistics): ReinforcedDisplay {
  const { sample, MOR, beams, unreinforced } = statistics;
  const beamAt = (place: number): number => sample.MOR.indexOf(MOR.ascending[place] ?? NaN);
  return {
    bins: binsOf(statistics),
    breaksEarly: statistics.breaksEarly,
    unreinforcedMean: unreinforced?.MOR.mean,
    beams: {
      weakest: beamAt(0),
      fifth: beamAt((MOR.rank ?? 1) - 1),
      median: beamAt(Math.floor(beams / 2)),
      strongest: beamAt(beams - 1),
    },
  };
}
