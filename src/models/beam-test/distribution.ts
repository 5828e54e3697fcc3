import { normalCdf, normalQuantile } from '../../core/statistics/normal';
import { ranking } from './ranking';

/** One beam of a run. */
export interface RankedBeam {
  /** Its number, from which it can be rebuilt. */
  readonly beam: number;
  readonly strength: number;
  /** 0 is the weakest. */
  readonly rank: number;
}

export interface Bin {
  readonly from: number;
  readonly to: number;
  /** Beams that broke at a finger joint, and in the wood. */
  readonly joint: number;
  readonly wood: number;
  /** The bin's middle beam. Absent if it is empty. */
  readonly example?: RankedBeam;
}

/** A share of the beams, and its standard normal score, by which probability plots are spaced. */
export interface Probability {
  readonly share: number;
  readonly score: number;
}

export interface Distribution {
  readonly beams: number;
  readonly mean: number;
  readonly cov: number;
  readonly p01: number;
  readonly p05: number;
  /** 95 % confidence, from order statistics. Absent if there are too few beams for one. */
  readonly p05Interval?: { readonly low: number; readonly high: number };
  readonly bins: readonly Bin[];
  /** From the weakest beam to the median. */
  readonly tail: readonly (Probability & { readonly strength: number })[];
  /** Round shares for the axis of the tail. */
  readonly tailTicks: readonly Probability[];
  readonly weakest: RankedBeam;
  readonly fifthPercentile: RankedBeam;
  readonly median: RankedBeam;
}

const MAX_BINS = 90;
const MAX_BINS_PER_SD = 8;
const TAIL_POINTS = 60;
const TAIL_TICKS = [1e-6, 1e-5, 1e-4, 0.001, 0.01, 0.05, 0.2, 0.5];

function scatterOf(values: Float32Array): { min: number; max: number; mean: number; sd: number } {
  const origin = values[0] ?? NaN;
  let min = origin;
  let max = origin;
  let sum = 0;
  let squares = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index] ?? NaN;
    if (value < min) min = value;
    if (value > max) max = value;
    sum += value - origin;
    squares += (value - origin) * (value - origin);
  }
  const variance = (squares - (sum * sum) / values.length) / Math.max(1, values.length - 1);
  return { min, max, mean: origin + sum / values.length, sd: Math.sqrt(Math.max(0, variance)) };
}

/** The next of 1, 2, 2.5 and 5 times a power of ten. */
function roundWidth(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 2.5, 5].find((factor) => factor * power >= least) ?? 10);
}

function countBins(
  strength: Float32Array,
  joint: Uint8Array | undefined,
  { min, max, sd }: ReturnType<typeof scatterOf>,
): Bin[] {
  const width = roundWidth(Math.max(sd / MAX_BINS_PER_SD, (max - min) / MAX_BINS, max / 1e3));
  const first = Math.floor(min / width);
  const bins = Math.floor(max / width) - first + 1;
  const counts = new Uint32Array(2 * bins);
  for (let index = 0; index < strength.length; index++) {
    const slot = 2 * (Math.floor((strength[index] ?? NaN) / width) - first) + (joint?.[index] ?? 0);
    counts[slot] = (counts[slot] ?? 0) + 1;
  }
  return Array.from({ length: bins }, (_, bin) => ({
    from: (first + bin) * width,
    to: (first + bin + 1) * width,
    wood: counts[2 * bin] ?? 0,
    joint: counts[2 * bin + 1] ?? 0,
  }));
}

/** Evenly spaced on a probability plot. */
function tailRanks(beams: number): number[] {
  const lowest = normalQuantile(0.5 / beams);
  const ranks = Array.from({ length: TAIL_POINTS + 1 }, (_, point) =>
    Math.floor(beams * normalCdf(lowest * (1 - point / TAIL_POINTS))),
  );
  return [...new Set(ranks)];
}

/** The count of beams below the true 5 % point is binomial; this is its normal approximation. */
function intervalRanks(beams: number): [number, number] | undefined {
  const reach = normalQuantile(0.975) * Math.sqrt(beams * 0.05 * 0.95);
  const low = Math.floor(0.05 * beams - reach - 0.5);
  return low < 0 ? undefined : [low, Math.ceil(0.05 * beams + reach - 0.5)];
}

function quantileFrom(position: number, strengthAt: (rank: number) => number): number {
  const below = strengthAt(Math.floor(position));
  return below + (position % 1) * (strengthAt(Math.ceil(position)) - below);
}

/** The 5 % point alone, linear between neighbors. */
export function fifthPercentileOf(strength: Float32Array): number {
  const { min, max } = scatterOf(strength);
  const position = 0.05 * (strength.length - 1);
  const indexAt = ranking(strength, min, max);
  return quantileFrom(position, (rank) => strength[indexAt(rank)] ?? NaN);
}

/** Of at least one strength. Without `joint`, all count as broken in the wood. */
export function distributionOf(strength: Float32Array, joint?: Uint8Array): Distribution {
  const beams = strength.length;
  const scatter = scatterOf(strength);
  const interval = intervalRanks(beams);
  const position = (share: number): number => share * (beams - 1);
  const indexAt = ranking(strength, scatter.min, scatter.max);
  const strengthAt = (rank: number): number => strength[indexAt(rank)] ?? NaN;
  const beamAt = (rank: number): RankedBeam => ({
    beam: indexAt(rank),
    strength: strengthAt(rank),
    rank,
  });
  const probability = (share: number): Probability => ({ share, score: normalQuantile(share) });
  let below = 0;
  const bins = countBins(strength, joint, scatter).map((bin) => {
    const count = bin.joint + bin.wood;
    below += count;
    return count > 0 ? { ...bin, example: beamAt(below - Math.ceil(count / 2)) } : bin;
  });

  return {
    beams,
    mean: scatter.mean,
    cov: scatter.sd / scatter.mean,
    p01: quantileFrom(position(0.01), strengthAt),
    p05: quantileFrom(position(0.05), strengthAt),
    p05Interval: interval && { low: strengthAt(interval[0]), high: strengthAt(interval[1]) },
    bins,
    tail: tailRanks(beams).map((rank) => ({
      ...probability((rank + 0.5) / beams),
      strength: strengthAt(rank),
    })),
    tailTicks: TAIL_TICKS.filter((share) => share >= 0.5 / beams).map(probability),
    weakest: beamAt(0),
    fifthPercentile: beamAt(Math.round(position(0.05))),
    median: beamAt(Math.round(position(0.5))),
  };
}
