import { compact, type Maybe } from '../lists';
import type { Measure } from './measures';
import type { Quantity } from '../units';
import {
  characteristicValues,
  farOutliers,
  FEWEST_RESULTS,
  type CharacteristicValues,
} from '../statistics/characteristic';
import {
  bestFit,
  FAMILIES,
  fitsOf,
  fittedQuantile,
  plottingScore,
  type Family,
} from '../statistics/fit';
import { normalCdf, normalQuantile } from '../statistics/normal';
import { correlation, moments, sorted, type Moments } from '../statistics/sample';
import { groupsOf, pick, present } from './study';
import type { ProbabilityPaper, TestData } from '../contracts/evaluator';

/** A column as tested, before any adjustment or penalty. */
export interface Description extends Moments {
  readonly key: string;
  readonly label: string;
  readonly quantity: Quantity;
  readonly limits: CharacteristicValues;
  readonly fits: readonly {
    readonly family: Family;
    readonly p05: number;
    readonly misfit: number;
    readonly best: boolean;
  }[];
  readonly weibull: { readonly shape: number; readonly scale: number };
  /** Rows so far from the rest that they may be slips. */
  readonly outliers: readonly number[];
  readonly paper: ProbabilityPaper;
}

export interface Correlation {
  readonly between: readonly [string, string];
  readonly n: number;
  readonly r: number;
}

export interface GroupSummary {
  readonly name: string;
  readonly n: number;
  /** Absent when the group is too small. */
  readonly figures?: { readonly mean: number; readonly cov: number; readonly limit: number };
}

const MOST_POINTS = 400;
const FEWEST_PAIRS = 10;
const MOST_GROUPS = 200;
const TICKS = [0.01, 0.1, 1, 5, 20, 50, 80, 95, 99, 99.9, 99.99];

export const PAPER_TICKS = TICKS.map((share) => ({
  value: normalQuantile(share / 100),
  text: `${share} %`,
}));

/** Of many results, those that lie apart on the paper: the tails stay complete. */
export function thinned<Mark extends { readonly z: number }>(points: readonly Mark[]): Mark[] {
  if (points.length <= MOST_POINTS) return [...points];
  let last = -Infinity;
  return points.filter(({ z }) => z - last >= 8 / MOST_POINTS && (last = z) === z);
}

function describe(
  measure: Measure,
  column: readonly number[],
  rows: readonly number[],
): Maybe<Description> {
  const values = present(column);
  const found = moments(values);
  if (values.length < FEWEST_RESULTS || !(found.cov > 1e-9 && Number.isFinite(found.cov)))
    return undefined;
  const { key, label, quantity } = measure;
  const fits = fitsOf(values);
  const limits = characteristicValues(values);
  const reach = -plottingScore(0, values.length);
  const scores = Array.from({ length: 41 }, (_, index) => reach * (index / 20 - 1));
  const rowsWithValue = rows.filter((_, index) => Number.isFinite(column[index]));
  const paper: ProbabilityPaper = {
    label,
    quantity,
    points: thinned(
      Array.from(sorted(values), (value, rank) => ({
        value,
        z: plottingScore(rank, values.length),
      })),
    ),
    curves: FAMILIES.map((family) => ({
      family,
      points: scores
        .map((z) => ({ z, value: fittedQuantile(fits[family], normalCdf(z)) }))
        .filter(({ value }) => value > 0),
    })),
    ticks: PAPER_TICKS,
    mark: { label: '5 % value, lognormal', value: limits.lognormal, z: normalQuantile(0.05) },
  };
  return {
    ...found,
    key,
    label,
    quantity,
    limits,
    paper,
    fits: Object.values(fits).map((fit) => ({
      family: fit.family,
      p05: fittedQuantile(fit, 0.05),
      misfit: fit.misfit,
      best: fit === bestFit(fits),
    })),
    weibull: { shape: 1 / fits.weibull.spread, scale: Math.exp(fits.weibull.center) },
    outliers: farOutliers(values).flatMap((index) => rowsWithValue[index] ?? []),
  };
}

export function describeAll(data: TestData, measures: readonly Measure[]): Description[] {
  return compact(measures.map((one) => describe(one, data.numbers[one.key] ?? [], data.rows)));
}

/** The results of the rows that have both. Nothing if they are too few for a correlation. */
export function pairsOf(
  xs: readonly number[] = [],
  ys: readonly number[] = [],
): [readonly number[], readonly number[]] | undefined {
  const both = xs.flatMap((x, index) =>
    Number.isFinite(x) && Number.isFinite(ys[index]) ? [index] : [],
  );
  const pairs: [number[], number[]] = [[...pick(xs, both)], [...pick(ys, both)]];
  return both.length >= FEWEST_PAIRS && Number.isFinite(correlation(...pairs)) ? pairs : undefined;
}

export function correlations(data: TestData, measures: readonly Measure[]): Correlation[] {
  return measures.flatMap((first, index) =>
    measures.slice(index + 1).flatMap((second): Correlation[] => {
      const pairs = pairsOf(data.numbers[first.key], data.numbers[second.key]);
      return pairs
        ? [{ between: [first.label, second.label], n: pairs[0].length, r: correlation(...pairs) }]
        : [];
    }),
  );
}

export function compareGroups(values: readonly number[], names: readonly string[]): GroupSummary[] {
  return [...groupsOf(names)].slice(0, MOST_GROUPS).map(([name, indices]) => {
    const results = pick(values, indices);
    const { n, mean, cov } = moments(results);
    if (n < FEWEST_RESULTS) return { name, n };
    return { name, n, figures: { mean, cov, limit: characteristicValues(results).lognormal } };
  });
}
