import type { Quantity } from '../units';
import { logsOf, type CharacteristicValues } from '../statistics/characteristic';
import { moments, sorted, type Sample } from '../statistics/sample';
import { nonparametricRank, toleranceFactor } from '../statistics/tolerance';
import { fromStep, given, step } from '../working/build';
import type { Step } from '../working/types';
import { fromSample, Unmet } from './study';
import type { Study } from '../contracts/evaluator';

export type Basis = keyof CharacteristicValues;

export const BASIS_NAMES: Readonly<Record<Basis, string>> = {
  lognormal: 'lognormal',
  normal: 'normal',
  nonParametric: 'non-parametric',
};

export function basisOf({ settings: { basis } }: Study): Basis {
  return basis === 'normal' || basis === 'nonParametric' ? basis : 'lognormal';
}

/** EN 14358 never counts less scatter than this. */
export const LEAST_COV = 0.05;

export interface Subject {
  /** Starts the id of each step. */
  readonly id: string;
  /** "tension strength" */
  readonly name: string;
  /** "f_{t}" */
  readonly symbol: string;
  readonly quantity: Quantity;
}

export interface Summary {
  readonly n: Step<number>;
  readonly mean: Step<number>;
  readonly cov: Step<number>;
  readonly steps: Step[];
}

const subscripted = (symbol: string, more: string): string =>
  symbol.endsWith('}') ? `${symbol.slice(0, -1)},${more}}` : `${symbol}_{${more}}`;

export function summarize(values: Sample, { id, name, symbol, quantity }: Subject): Summary {
  const found = moments(values);
  const clause = 'Sample statistics';
  const n = step({
    id: `${id}.n`,
    label: 'Number of results',
    value: found.n,
    quantity: 'count',
    clause,
  });
  const mean = step({
    id: `${id}.mean`,
    label: name === 'results' ? 'Mean' : `Mean ${name}`,
    symbol: subscripted(symbol, 'mean'),
    value: found.mean,
    quantity,
    clause,
  });
  const cov = step({
    id: `${id}.cov`,
    label: `COV of ${name}`,
    symbol: 'V',
    quantity: 'share',
    clause,
    formula: 's / mean',
    inputs: { s: fromSample('s', found.sd, quantity), mean: fromStep(mean) },
    note: 'The coefficient of variation: the standard deviation over the mean.',
  });
  return { n, mean, cov, steps: [n, mean, cov] };
}

export interface Rule {
  readonly basis: Basis;
  readonly clause: string;
  /** Counts a COV of at least 5 %. */
  readonly floored?: boolean;
}

/** The summary, and the 5 % value at 75 % confidence with its working. */
export function lowerLimit(
  values: Sample,
  subject: Subject,
  { basis, clause, floored }: Rule,
): Summary & { readonly limit: Step<number> } {
  const { id, name, symbol, quantity } = subject;
  const summary = summarize(values, subject);
  const head = {
    id: `${id}.limit`,
    label: `5 % value of ${name}`,
    symbol: subscripted(symbol, '05'),
    quantity,
    clause,
  };
  const finish = (limit: Step<number>, ...before: Step[]): Summary & { limit: Step<number> } => {
    if (limit.value <= 0) {
      throw new Unmet(
        `The ${name} scatters too widely for a normal distribution: its 5 % value is below zero. Check the results, or choose lognormal.`,
      );
    }
    return { ...summary, limit, steps: [...summary.steps, ...before, limit] };
  };

  if (basis === 'nonParametric') {
    const rank = nonparametricRank(values.length);
    if (!rank)
      throw new Unmet(
        `Too few results for a non-parametric 5 % value: there are ${values.length}, and it needs 28.`,
      );
    const note = `Result number ${rank}, counted from the lowest: with 75 % confidence it lies below the 5 % value.`;
    return finish(step({ ...head, value: sorted(values)[rank - 1] ?? NaN, note }));
  }

  const k = step({
    id: `${id}.k`,
    label: 'Tolerance factor',
    symbol: 'k',
    value: toleranceFactor(values.length),
    quantity: 'ratio',
    clause,
    inputs: { n: { ...fromStep(summary.n), symbol: 'n' } },
    note: 'For the 5 % value at 75 % confidence, from the non-central t distribution.',
  });
  const note = `A ${basis} distribution, at 75 % confidence.`;
  if (basis === 'normal') {
    const formula = `mean * (1 - k * ${floored ? `max(V, ${LEAST_COV})` : 'V'})`;
    const inputs = { mean: fromStep(summary.mean), k: fromStep(k), V: fromStep(summary.cov) };
    return finish(step({ ...head, formula, inputs, note }), k);
  }
  const logs = moments(logsOf(values));
  const inputs = {
    median: given(
      subscripted(symbol, 'geo'),
      Math.exp(logs.mean),
      quantity,
      'user',
      'The geometric mean of your results',
    ),
    k: fromStep(k),
    s: given(
      's_{ln}',
      logs.sd,
      'ratio',
      'user',
      'The standard deviation of their natural logarithms',
    ),
  };
  const formula = `median * exp(-(k * ${floored ? `max(s, ${LEAST_COV})` : 's'}))`;
  return finish(step({ ...head, formula, inputs, note }), k);
}

export const BENDING: Subject = {
  id: 'bending',
  name: 'bending strength',
  symbol: 'f_{m}',
  quantity: 'stress',
};

export const MODULUS: Subject = { id: 'E', name: 'modulus', symbol: 'E', quantity: 'modulus' };

/** EN 14358 takes density as normal. */
export function densityLimit(values: Sample): ReturnType<typeof lowerLimit> {
  const subject: Subject = { id: 'density', name: 'density', symbol: 'ρ', quantity: 'density' };
  return lowerLimit(values, subject, { basis: 'normal', clause: 'EN 14358', floored: true });
}
