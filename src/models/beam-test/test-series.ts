import { clamp } from '../../core/numbers';
import { remembering } from './remembering';
import { logsOf } from '../../core/statistics/characteristic';
import { normalCdf } from '../../core/statistics/normal';
import { streamKey, uniform } from '../../core/statistics/random';
import { findRoot } from '../../core/statistics/roots';
import { mean, moments, quantile, sorted, type Sample } from '../../core/statistics/sample';
import { toleranceFactor } from '../../core/statistics/tolerance';
import { LEAST_COV } from '../../core/test-data/limit';

// What a test of a few real beams would report: many such series, drawn from the simulated beams.

/** Of the logarithm: the middle of the JCSS Probabilistic Model Code's range. It is not fitted. */
export const MODEL_ERROR = 0.075;

/** Beams drawn over all series. It fixes both the time and the precision, at about 0.1 %. */
const DRAWS = 90_000;
const SERIES = { min: 200, max: 6000 } as const;
/** The model error is far wider than the gaps between so many quantiles of the series. */
const QUANTILES = 50;
/** No lamination has this number, so the draws are independent of the beams' own. */
const PLANNER_STREAM = -1;

/** The characteristic value that a test of `beams` would report: its median, 5 % and 95 % points. */
export interface TestSeries {
  readonly beams: number;
  readonly median: number;
  readonly low: number;
  readonly high: number;
}

/** The strengths of simulated beams, and the factor that moves them to the reference depth. */
export interface BeamPool {
  readonly strengths: Sample;
  readonly sizeFactor: number;
  readonly seed: number;
}

export interface Forecast {
  readonly series: TestSeries;
  readonly chanceOf: (strength: number) => number;
}

/** Which beams of the pool each series takes. An edit of the layup changes none of them. */
const picksOf = remembering(2, (seed: number, beams: number, pooled: number): Uint32Array => {
  const count = clamp(Math.round(DRAWS / beams), SERIES.min, SERIES.max);
  const picks = new Uint32Array(count * beams);
  for (let series = 0; series < count; series++) {
    const key = streamKey(seed, series, PLANNER_STREAM);
    for (let beam = 0; beam < beams; beam++) {
      picks[series * beams + beam] = Math.floor(uniform(key, beam) * pooled);
    }
  }
  return picks;
});

/** The logarithm of EN 14358's lognormal value for each series, ascending. */
function drawSeries({ strengths, sizeFactor, seed }: BeamPool, beams: number): Float64Array {
  const logs = logsOf(strengths);
  const picks = picksOf(seed, beams, logs.length);
  const k = toleranceFactor(beams);
  const drawn = new Float64Array(beams);
  const lnSizeFactor = Math.log(sizeFactor);
  const values = new Float64Array(picks.length / beams);
  for (let series = 0, pick = 0; series < values.length; series++) {
    for (let beam = 0; beam < beams; beam++) drawn[beam] = logs[picks[pick++] ?? 0] ?? 0;
    const { mean: middle, sd } = moments(drawn);
    values[series] = middle - k * Math.max(sd, LEAST_COV) + lnSizeFactor;
  }
  return sorted(values);
}

export function forecastSeries(pool: BeamPool, beams: number): Forecast {
  const values = drawSeries(pool, beams);
  // The pool is itself a sample, which counts where few beams were simulated.
  const poolError = moments(values).sd * Math.sqrt(beams / pool.strengths.length);
  const error = Math.hypot(MODEL_ERROR, poolError);
  const points = Array.from({ length: QUANTILES }, (_, at) =>
    quantile(values, (at + 0.5) / QUANTILES),
  );
  const shareBelow = (strength: number): number =>
    mean(points.map((point) => normalCdf((Math.log(strength) - point) / error)));
  const median = Math.exp(quantile(values, 0.5));
  const at = (share: number): number =>
    findRoot((strength) => shareBelow(strength) - share, 0, 100 * median);
  return {
    series: { beams, median, low: at(0.05), high: at(0.95) },
    chanceOf: (strength) => 1 - shareBelow(strength),
  };
}
