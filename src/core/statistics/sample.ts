import { quickselect } from 'd3';

export type Sample = readonly number[] | Float64Array | Float32Array;

export interface Moments {
  n: number;
  mean: number;
  /** With n − 1 in the denominator. */
  sd: number;
  cov: number;
}

export function mean(values: Sample): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += Number(values[at]);
  return sum / values.length;
}

export function moments(values: Sample): Moments {
  const average = mean(values);
  let squares = 0;
  for (let at = 0; at < values.length; at++) squares += (Number(values[at]) - average) ** 2;
  const sd = Math.sqrt(squares / (values.length - 1));
  return { n: values.length, mean: average, sd, cov: sd / average };
}

export function sorted(values: Sample): Float64Array {
  return new Float64Array(values).toSorted();
}

/** The value that sorting would put at this index, found without sorting the rest. */
export function nthSmallest(values: Sample, index: number): number {
  return quickselect(Float64Array.from(values), index)[index] ?? NaN;
}

/** The value at `fraction` of an ascending sample, linear between neighbors (as PERCENTILE.INC and NumPy). */
export function quantile(ascending: Sample, fraction: number): number {
  const position = fraction * (ascending.length - 1);
  const below = ascending[Math.floor(position)] ?? NaN;
  const above = ascending[Math.ceil(position)] ?? NaN;
  return below + (position - Math.floor(position)) * (above - below);
}

/** Pearson's correlation coefficient of paired samples. */
export function correlation(xs: Sample, ys: Sample): number {
  const x = moments(xs);
  const y = moments(ys);
  let products = 0;
  for (let index = 0; index < x.n; index++) {
    products += ((xs[index] ?? NaN) - x.mean) * ((ys[index] ?? NaN) - y.mean);
  }
  return products / ((x.n - 1) * x.sd * y.sd);
}
