import { moments, nthSmallest, type Sample } from './sample';
import { nonparametricRank, toleranceFactor } from './tolerance';

/** Below this, the scatter of a sample is not known well enough for any limit. */
export const FEWEST_RESULTS = 3;

/** The 5 % value at 75 % confidence, under each assumption about the distribution. */
export interface CharacteristicValues {
  readonly lognormal: number;
  readonly normal: number;
  /** `null` below 28 results. */
  readonly nonParametric: number | null;
}

export function logsOf(values: Sample): Float64Array {
  const logs = new Float64Array(values.length);
  for (let at = 0; at < logs.length; at++) logs[at] = Math.log(Number(values[at]));
  return logs;
}

/** Of at least `FEWEST_RESULTS` positive results. */
export function characteristicValues(values: Sample): CharacteristicValues {
  const k = toleranceFactor(values.length);
  const plain = moments(values);
  const logs = moments(logsOf(values));
  const rank = nonparametricRank(values.length);
  return {
    lognormal: Math.exp(logs.mean - k * logs.sd),
    normal: plain.mean - k * plain.sd,
    nonParametric: rank === undefined ? null : nthSmallest(values, rank - 1),
  };
}

/** Indices of results so far from the rest that a slip in typing or units is likely. */
export function farOutliers(values: Sample): number[] {
  const middle = nthSmallest(values, Math.floor(values.length / 2));
  const far: number[] = [];
  values.forEach((value, index) => {
    if (value > 6 * middle || value < middle / 6) far.push(index);
  });
  return far;
}
