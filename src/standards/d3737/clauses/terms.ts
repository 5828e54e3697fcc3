import type { Grade } from '../../../core/grade';
import { provenanceOf } from '../../../core/grade-fields';
import { slopeFactor } from '../tables/factors';
import type { Side } from '../../../core/section/stress-check';
import type { Layup } from '../../../core/layup';
import {
  asInput,
  fromDesign,
  given,
  step,
  type Heading,
  type Term,
} from '../../../core/working/build';
import type { DefinedFormula } from '../../../core/working/formula';
import type { Input, Step } from '../../../core/working/types';

export const clause = (reference: string): string => `ASTM D3737 ${reference}`;

export const fromDepth = (layup: Layup): Input => fromDesign('D', layup.depth, 'length');

/** A constant or a table entry of the standard. */
export function fromStandard(symbol: string, value: number, reference: string): Input {
  return given(symbol, value, 'ratio', 'published', clause(reference));
}

/** Table 4's factor for the grade's slope of grain. */
export function fromSlope(grade: Grade, side: Side): Input {
  const slope = grade.d3737?.slopeOfGrain;
  if (slope === undefined) return fromStandard('SMF_{SOG}', 1, '7.1.2: no slope, so E-rated');
  const { origin, source } = provenanceOf(grade, 'd3737.slopeOfGrain');
  const row = `Table 4 in ${side} at 1:${slope}; slope of ${grade.id}: ${source}`;
  return given('SMF_{SOG}', slopeFactor(slope, side), 'ratio', origin, clause(row));
}

interface Series {
  readonly inputs: Record<string, Input>;
  /** The pattern once for each item, with the item's number for each #. */
  readonly sum: (pattern: string) => string;
  readonly least: (pattern: string) => string;
}

/** Inputs that a formula takes once for each zone or grade, numbered from 1 in key and symbol. */
export function series<Item>(
  items: readonly Item[],
  inputsOf: (item: Item) => Record<string, Term>,
): Series {
  const entries = items.flatMap((item, index) =>
    Object.entries(inputsOf(item)).map(([key, term]): [string, Input] => {
      const input = asInput(term);
      const [, base, subscript] = /^(.*?)(?:_\{(.*)\})?$/.exec(input.symbol) ?? [];
      const symbol = `${base}_{${subscript ? `${subscript},` : ''}${index + 1}}`;
      return [`${key}${index + 1}`, { ...input, symbol }];
    }),
  );
  const join = (pattern: string, separator: string): string =>
    items.map((_, index) => pattern.replaceAll('#', String(index + 1))).join(separator);
  return {
    inputs: Object.fromEntries(entries),
    sum: (pattern) => join(pattern, ' + '),
    least: (pattern) => (items.length > 1 ? `min(${join(pattern, ', ')})` : join(pattern, '')),
  };
}

/** Makes the steps of one zone: each id starts with `id`, and each label ends with `name`. */
export function stepsFor(id: string, name: string) {
  return <Key extends string>(
    suffix: string,
    defined: DefinedFormula<Key>,
    inputs: Readonly<Record<Key, Term>>,
    use: Partial<Pick<Step, 'label' | 'note' | 'estimated'>> = {},
  ): Step<number> => {
    const shown = defined.step(inputs, { id: `${id}-${suffix}`, ...use });
    return { ...shown, label: `${shown.label}: ${name}` };
  };
}

/** The step that holds the least of several values. It is an estimate only if that one is. */
export function leastStep(
  parts: Heading & Pick<Step, 'note'>,
  candidates: readonly Term[],
): Step<number> {
  const { inputs, least } = series(candidates, (F) => ({ F }));
  const value = Math.min(...candidates.map((candidate) => candidate.value));
  const estimated = candidates.some((one) => one.estimated && one.value === value);
  return step({ ...parts, value, formula: least('F#'), inputs, estimated });
}

/** Straight lines between the rows [x, y] of a table in rising x, level beyond its ends. */
export function interpolate(rows: readonly (readonly [number, number])[], x: number): number {
  const below = rows.findLast((row) => row[0] <= x);
  const above = rows.find((row) => row[0] > x);
  if (!below || !above) return (below ?? above)?.[1] ?? Number.NaN;
  return below[1] + ((above[1] - below[1]) * (x - below[0])) / (above[0] - below[0]);
}
