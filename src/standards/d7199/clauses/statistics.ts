import { mostBy } from '../../../core/numbers';
import { FAILURE_MODES, type FailureMode } from '../tables/reinforcement';
import { mean, moments, quantile, sorted } from '../../../core/statistics/sample';
import { nonparametricRank, toleranceFactor } from '../../../core/statistics/tolerance';
import { formula } from '../../../core/working/formula';
import type { Layup } from '../../../core/layup';
import { bumperLaminations } from './draw';
import { plateEndsOf, type PlateEnd } from './plate-ends';
import { withPlateEnds, type ReinforcedSample } from './sample';
import { KEPT_WITHIN, shortestPlate } from './shortest-plate';

export interface Strength {
  readonly ascending: Float64Array;
  readonly mean: number;
  readonly cov: number;
  /** The 5 % point estimate. */
  readonly LEL: number;
  /** The 5 % lower tolerance limit with 75 % confidence. */
  readonly LTL: number;
  /** Which beam from the weakest gives `LTL`. Absent: too few, so a lognormal law is assumed. */
  readonly rank?: number;
}

/** Failure modes mix, so no distribution is assumed where the sample allows it. */
function strengthOf(values: Float64Array): Strength {
  const ascending = sorted(values);
  const n = values.length;
  const rank = nonparametricRank(n);
  const LEL = quantile(ascending, 0.05);
  if (n < 2) return { ascending, mean: LEL, cov: 0, LEL, LTL: LEL };
  const { mean: average, cov } = moments(values);
  const found = { ascending, mean: average, cov, LEL };
  if (rank !== undefined) return { ...found, rank, LTL: ascending[rank - 1] ?? NaN };
  const logs = moments(values.map(Math.log));
  return { ...found, LTL: Math.exp(logs.mean - toleranceFactor(n) * logs.sd) };
}

export type ModeShares = Readonly<Record<FailureMode, number>>;

function sharesOf(modes: Uint8Array): ModeShares {
  const counts = FAILURE_MODES.map(() => 0);
  for (const mode of modes) counts[mode] = (counts[mode] ?? 0) + 1;
  const shares = FAILURE_MODES.map((mode, index) => [mode, (counts[index] ?? 0) / modes.length]);
  return Object.fromEntries(shares) as ModeShares;
}

/** In the tests of 4.9.3.2, Note 2, beams typically peaked at most this far past a break. */
const TESTED_GAP = 0.2;

export const isFarBelow = (damage: Strength, ultimate: Strength): boolean =>
  damage.LTL < (1 - TESTED_GAP) * ultimate.LTL;

export const gain = formula<'after' | 'before'>({
  label: 'Gain',
  quantity: 'share',
  clause: 'A1.3.2',
  text: 'after / before - 1',
});

/** What reinforcement that stops short of the supports does to the run (4.8). */
export interface CutOff {
  readonly ends: readonly PlateEnd[];
  /** The share of the beams that fail at a plate's end or beyond it. */
  readonly share: number;
  /** The same beams with plates of full length. */
  readonly fullLength: { readonly MOR: Strength; readonly firstBreak: Strength };
  /** Absent where plates end at different lengths. */
  readonly shortestPlate?: number;
}

export interface Statistics {
  /** The beams as they fail, at midspan or at a plate's end. */
  readonly sample: ReinforcedSample;
  readonly beams: number;
  readonly MOR: Strength;
  readonly MOE: number;
  /** The stress at which the first layer other than a bumper breaks. */
  readonly firstBreak: Strength;
  /** Layers break so far below the ultimate strength that the first break leads. */
  readonly breaksEarly: boolean;
  /** How many layers have failed before the peak, on average. */
  readonly failedBeforePeak: number;
  readonly modes: ModeShares;
  /** The failure modes of the weakest 5 % of the beams. */
  readonly tailModes: ModeShares;
  /** Beams with a solve that did not converge, with or without their plates. */
  readonly unconverged: number;
  readonly bumper?: { readonly MOR: Strength; readonly MOE: number; readonly breaks: number };
  readonly unreinforced?: {
    readonly MOR: Strength;
    readonly firstBreak: Strength;
    readonly MOE: number;
    readonly modes: ModeShares;
  };
  /** How far the 5 % limit lies above the unreinforced beam's, as a fraction (A1.3.2). */
  readonly gain?: number;
  readonly cutOff?: CutOff;
}

function cutOffOf(
  layup: Layup,
  ends: readonly PlateEnd[],
  run: ReinforcedSample,
  modes: ModeShares,
): CutOff | undefined {
  const [first, second] = ends;
  return (
    first && {
      ends,
      share: modes.plateEnd + modes.bond,
      fullLength: { MOR: strengthOf(run.MOR), firstBreak: strengthOf(run.firstBreakMOR) },
      shortestPlate: second ? undefined : shortestPlate(layup, first, run),
    }
  );
}

export function statisticsOf(layup: Layup, run: ReinforcedSample): Statistics {
  const ends = plateEndsOf(layup);
  const sample = ends.length > 0 ? withPlateEnds(run) : run;
  const modes = sharesOf(sample.mode);
  const cutOff = cutOffOf(layup, ends, run, modes);
  const full = cutOff?.fullLength;
  const beams = sample.MOR.length;
  const MOR = strengthOf(sample.MOR);
  const firstBreak = strengthOf(sample.firstBreakMOR);
  const bare = layup.reinforced ? strengthOf(sample.unreinforcedMOR) : undefined;
  const unreinforced = bare && {
    MOR: bare,
    firstBreak: strengthOf(sample.unreinforcedFirstBreakMOR),
    MOE: mean(sample.unreinforcedMOE),
    modes: sharesOf(sample.unreinforcedMode),
  };
  const endsBreakFirst = !!full && firstBreak.LTL < (1 - KEPT_WITHIN) * full.firstBreak.LTL;
  // A short plate must not win the lead back for the ultimate value: neither from the same plate at
  // full length, nor, where its ends break first, from the plain beam.
  const breaksEarly = [{ firstBreak, MOR }, full, endsBreakFirst && unreinforced].some(
    (beam) => !!beam && isFarBelow(beam.firstBreak, beam.MOR),
  );
  const failed = FAILURE_MODES.indexOf('unconverged');
  const unconverged = sample.mode.filter(
    (mode, beam) => mode === failed || sample.unreinforcedMode[beam] === failed,
  ).length;
  return {
    sample,
    beams,
    MOR,
    MOE: mean(sample.MOE),
    firstBreak,
    breaksEarly,
    failedBeforePeak: mean(new Float32Array(sample.failedBeforePeak)),
    modes,
    tailModes: sharesOf(sample.mode.filter((_, beam) => (sample.MOR[beam] ?? 0) <= MOR.LEL)),
    unconverged,
    bumper:
      bumperLaminations(layup) > 0
        ? {
            MOR: strengthOf(sample.bumperMOR),
            MOE: mean(sample.MOEAfterBumper),
            breaks: mean(new Float32Array(sample.bumperBreaks)),
          }
        : undefined,
    unreinforced,
    gain: bare && gain({ after: MOR.LTL, before: bare.LTL }),
    cutOff,
  };
}

export function commonestMode(shares: ModeShares): FailureMode {
  return mostBy(FAILURE_MODES, (mode) => shares[mode]);
}

/** Words for the layers that the first break counts, where a bumper has gone before them. */
export const aboveBumper = ({ bumper, firstBreak }: Statistics): string =>
  bumper && bumper.MOR.LTL < firstBreak.LTL ? ' above the bumper' : '';
