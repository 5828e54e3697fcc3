import erfc from '@stdlib/math-base-special-erfc';
import erfcinv from '@stdlib/math-base-special-erfcinv';

export function normalCdf(z: number): number {
  return erfc(-z / Math.SQRT2) / 2;
}

export function normalQuantile(p: number): number {
  return -Math.SQRT2 * erfcinv(2 * p);
}

/** The standard deviation of ln x for a lognormal x with this coefficient of variation. */
export function sdOfLog(cov: number): number {
  return Math.sqrt(Math.log(1 + cov * cov));
}
