import { amount, counted, listOf } from '../../../core/format';
import { T_CLASSES, type TClass } from '../tables/boards';
import { FEWEST } from '../test-kinds';
import type { Quantity } from '../../../core/units';
import { mean, type Sample } from '../../../core/statistics/sample';
import { fromStep, step } from '../../../core/working/build';
import type { Step } from '../../../core/working/types';
import {
  densityLimit,
  lowerLimit,
  MODULUS,
  summarize,
  type Basis,
  type Subject,
  type Summary,
} from '../../../core/test-data/limit';
import { enoughResults, fromSample, groupsOf, pick } from '../../../core/test-data/study';

export const EN_384 = 'EN 384:2016';
const RULE = 'ISO/TR 19623 4.2.1 asks for';

/** Boards at the reference size and moisture content: one entry each, NaN where one was not tested. */
export interface Boards {
  readonly tension: readonly number[];
  readonly E?: readonly number[];
  readonly density?: readonly number[];
  /** Each growth area is one sample. Absent: all boards are. */
  readonly area?: readonly string[];
}

export interface BoardRule {
  /** Of strength. Absent: lognormal. */
  readonly basis?: Basis;
  /** k_n is 1, however few the samples. */
  readonly withoutPenalty?: boolean;
  /** The strengths are themselves estimates. */
  readonly estimated?: boolean;
}

export interface BoardProperty {
  /** Of all boards together. */
  readonly all: Summary;
  /** One for each growth area; `null` where it has too few results to count. */
  readonly byArea: readonly (number | null)[];
  readonly samples: number;
  readonly beforeFactor: Step<number>;
  readonly factor: Step<number>;
  readonly characteristic: Step<number>;
}

export interface BoardValues {
  readonly tension: BoardProperty;
  readonly E?: BoardProperty;
  readonly density?: BoardProperty;
  readonly areas: readonly { readonly name: string; readonly n: number }[];
  /** The highest class that every tested property meets. */
  readonly tClass?: TClass;
}

interface PropertyRule {
  readonly id: string;
  readonly name: string;
  readonly label: string;
  readonly symbol: string;
  readonly quantity: Quantity;
  /** k_n for one to five samples. */
  readonly factors: readonly number[];
  /** The samples' average counts up to this many times their lowest. */
  readonly cap: number;
  readonly divisor?: number;
}

const STIFFNESS_FACTORS = [0.88, 0.91, 0.94, 0.97, 1];
const STRENGTH: PropertyRule = {
  id: 'tension',
  name: 'tension strength',
  label: 'Characteristic tension strength',
  symbol: 'f_{t,0,l,k}',
  quantity: 'stress',
  factors: [0.7, 0.8, 0.9, 0.95, 1],
  cap: 1.2,
};
const STIFFNESS: PropertyRule = {
  id: 'E',
  name: 'modulus',
  label: 'Characteristic mean modulus',
  symbol: 'E_{t,0,l,mean}',
  quantity: 'modulus',
  factors: STIFFNESS_FACTORS,
  cap: 1.1,
  divisor: 0.95,
};
const DENSITY: PropertyRule = {
  id: 'density',
  name: 'density',
  label: 'Characteristic density',
  symbol: 'ρ_{l,k}',
  quantity: 'density',
  factors: STIFFNESS_FACTORS,
  cap: 1.1,
};

const TENSION: Subject = {
  id: 'tension',
  name: 'adjusted strength',
  symbol: 'f_{t}',
  quantity: 'stress',
};

/** A sample's figures, with the one that EN 384 goes on from: its 5 % value or its mean. */
type Statistic = (values: Sample) => Summary & { readonly limit: Step<number> };

/** Boards by their index: all of a grade, and those of each growth area. */
interface Selection {
  readonly members: readonly number[];
  readonly areas: ReadonlyMap<string, readonly number[]>;
  /** Holds one sample at a time, while its statistics are taken. */
  readonly room: Float64Array;
}

function property(
  { id, name, label, symbol, quantity, factors, cap, divisor }: PropertyRule,
  column: readonly number[],
  statistic: Statistic,
  { members, areas, room }: Selection,
  { withoutPenalty, estimated }: BoardRule,
): BoardProperty {
  const all = statistic(enoughResults(pick(column, members, room), name, FEWEST.boards, RULE));
  const byArea = [...areas].map(([area, indices]) => {
    const results = pick(column, indices, room);
    return area !== '' && results.length >= FEWEST.boards ? statistic(results).limit.value : null;
  });
  const values = byArea.filter((value) => value !== null);
  const samples = Math.max(1, values.length);
  const lowest = values.reduce((least, value) => Math.min(least, value), Infinity);
  // Boards of areas too small to count on their own still weigh in, through the whole sample.
  const someShort = values.length < byArea.length;
  const several = samples > 1;
  const beforeFactor = step({
    id: `${id}.before`,
    label: `Before the sampling factor: ${name}`,
    quantity,
    clause: EN_384,
    formula: several ? `min(average, ${cap} * lowest${someShort ? ', all' : ''})` : 'all',
    inputs: {
      ...(several && {
        average: fromSample('x_{mean}', mean(values), quantity),
        lowest: fromSample('x_{min}', lowest, quantity),
      }),
      ...((!several || someShort) && { all: fromStep(all.limit) }),
    },
    note: several ? 'From the average and the lowest of the growth areas’ values.' : undefined,
    estimated,
  });
  const factor = step({
    id: `${id}.kn`,
    label: `Sampling factor of ${name} (${withoutPenalty ? 'left out' : counted(samples, 'growth area')})`,
    symbol: 'k_{n}',
    value: withoutPenalty ? 1 : (factors[samples - 1] ?? 1),
    quantity: 'ratio',
    clause: EN_384,
    note: `For one to five growth areas of ${FEWEST.boards} boards: ${factors.map((k) => k.toFixed(2)).join(', ')}.`,
  });
  const characteristic = step({
    id: `${id}.characteristic`,
    label,
    symbol,
    quantity,
    clause: EN_384,
    formula: divisor ? `kn * x / ${divisor}` : 'kn * x',
    inputs: { kn: fromStep(factor), x: { ...fromStep(beforeFactor), symbol: 'x' } },
    note: divisor ? 'The standard lets the tested mean lie 5 % below that of a class.' : undefined,
  });
  return { all, byArea, samples, beforeFactor, factor, characteristic };
}

/** The properties in which boards miss a class, or a share of its values. An untested one does not count. */
function shortOf(
  { tension, E, density }: BoardValues,
  tClass: TClass,
  share = 1,
): ('tension' | 'E' | 'densityK')[] {
  const found = { tension, E, densityK: density };
  return (['tension', 'E', 'densityK'] as const).filter(
    (key) => (found[key]?.characteristic.value ?? Infinity) < share * tClass[key],
  );
}

/** What keeps the boards from the next T-class, in a sentence. */
export function nextClassNeeds(found: BoardValues): string {
  const tClass = T_CLASSES[T_CLASSES.findIndex((one) => one === found.tClass) + 1];
  if (!tClass) return 'This is the highest class.';
  const needs = {
    tension: `a tension strength of ${amount(tClass.tension, 'stress')}`,
    E: `a modulus of ${amount(tClass.E, 'stress')}`,
    densityK: `a density of ${amount(tClass.densityK, 'density')}`,
  };
  const lacking = listOf(shortOf(found, tClass).map((key) => needs[key]));
  // Rounded for the screen, such values can look as if they met the class.
  const narrowly = shortOf(found, tClass, 0.99).length === 0;
  return `${tClass.name} needs ${lacking}${narrowly ? ', which the boards miss by under 1 %' : ''}.`;
}

/**
 * The characteristic values of one grade of boards, and its T-class, in time proportional to their
 * number. Throws `Unmet` if a property has too few results.
 */
export function evaluateBoards(
  boards: Boards,
  rule: BoardRule = {},
  members: readonly number[] = [...boards.tension.keys()],
): BoardValues {
  const { basis = 'lognormal', withoutPenalty } = rule;
  const areas = boards.area ? groupsOf(boards.area, members) : new Map<string, number[]>();
  const chosen = { members, areas, room: new Float64Array(members.length) };
  const strength: Statistic = (values) =>
    lowerLimit(values, TENSION, { basis, clause: 'EN 14358', floored: true });
  const stiffness: Statistic = (values) => {
    const summary = summarize(values, MODULUS);
    return { ...summary, limit: summary.mean };
  };
  const found = {
    tension: property(STRENGTH, boards.tension, strength, chosen, rule),
    E: boards.E && property(STIFFNESS, boards.E, stiffness, chosen, { withoutPenalty }),
    density:
      boards.density && property(DENSITY, boards.density, densityLimit, chosen, { withoutPenalty }),
    areas: [...areas].map(([name, indices]) => ({ name, n: indices.length })),
  };
  return { ...found, tClass: T_CLASSES.findLast((tClass) => shortOf(found, tClass).length === 0) };
}
