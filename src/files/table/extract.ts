import { InputError } from '../../core/input-error';
import type { TestKind } from '../../core/contracts/test-kind';
import type { Measure } from '../../core/test-data/measures';
import { carriedDown } from './carry';
import { select, type Query, type Selection, type Wanted } from './select';
import { refusalOf, usualRange, type Choice, type Mapping } from './suggest';
import type { Table } from './types';

/** How far beyond the usual range a single value may lie before it counts as a slip. */
const LEEWAY = 3;

export interface Extraction extends Pick<Query, 'filters' | 'decimal'> {
  readonly mapping: Mapping;
  readonly groupBy?: number;
}

export interface Extracted extends Selection {
  /** The measures that are shares of the width. */
  readonly shares: readonly string[];
}

function wantedOf(measure: Measure, { column, unit: label }: Choice): Wanted {
  const unit = measure.units.find((known) => known.label === label);
  if (!unit && measure.units.length > 0)
    throw new InputError(`Choose the unit of "${measure.label}".`);
  const [low, high] = usualRange(measure, unit);
  const size = unit?.size ?? 1;
  // A weak specimen is a result, however weak: leaving it out would flatter the sample.
  const least = measure.quantity === 'stress' || measure.allowZero || !unit ? 0 : low / LEEWAY;
  const most = measure.allowZero ? Infinity : high * LEEWAY;
  return {
    column,
    required: measure.required === true,
    allowZero: measure.allowZero,
    size,
    limits: [least, most],
  };
}

/** Most values far out of range mean a wrong unit or column, not many slips. */
function checkUnit(measure: Measure, choice: Choice, table: Table, selection: Selection): void {
  const unit = measure.units.find((known) => known.label === choice.unit);
  const [low] = usualRange(measure, unit);
  const refused = [...selection.skipped, ...selection.gaps].filter(
    (row) => row.implausible === choice.column,
  ).length;
  let [positive, tiny] = [0, 0];
  for (const value of selection.numbers[measure.key] ?? []) {
    if (value > 0) positive++;
    if (unit && value > 0 && value < low / LEEWAY) tiny++;
  }
  if (refused + tiny <= (positive + refused) / 2) return;
  const name = table.columns[choice.column]?.name;
  throw new InputError(
    `${unit ? `In ${unit.label}, the` : 'The'} numbers in "${name}" are not plausible as ${measure.label.replace(/^./, (letter) => letter.toLowerCase())}. Check the column and its unit.`,
  );
}

/** A test's results in held units, with an account of every row that is not among them. */
export function extract(
  table: Table,
  kind: TestKind,
  { mapping, groupBy, ...query }: Extraction,
): Extracted {
  const roles = [...kind.measures, ...(kind.tags ?? [])];
  const lacking = roles.find((role) => role.required && !mapping[role.key]);
  if (lacking) throw new InputError(`Choose the column for "${lacking.label}".`);
  const columns = roles.flatMap((role) => mapping[role.key]?.column ?? []);
  const twice = columns.find((column, index) => columns.indexOf(column) !== index);
  if (twice !== undefined) throw new InputError(`"${table.columns[twice]?.name}" is chosen twice.`);

  const measures = kind.measures.flatMap((measure) => {
    const choice = mapping[measure.key];
    return choice ? [{ measure, choice }] : [];
  });
  if (measures.length === 0) throw new InputError('Choose the columns that hold the results.');
  for (const { measure, choice } of measures) {
    const refusal = refusalOf(measure, { name: table.columns[choice.column]?.name ?? '' });
    if (refusal) throw new InputError(refusal);
  }
  const labels: Record<string, Wanted> =
    groupBy === undefined ? {} : { group: { column: groupBy, required: false } };
  for (const { key, required = false } of kind.tags ?? []) {
    const choice = mapping[key];
    if (choice) labels[key] = { column: choice.column, required };
  }
  const numbers = Object.fromEntries(
    measures.map(({ measure, choice }) => [measure.key, wantedOf(measure, choice)]),
  );
  const naming = Object.values(labels).find((label) => label.required);
  const filtered = query.filters?.map(({ column }) => column);
  const named = naming ? carriedDown(table, naming.column, filtered) : { table, notes: [] };
  const selection = select(named.table, { ...query, numbers, labels });
  for (const { measure, choice } of measures) checkUnit(measure, choice, table, selection);
  const shares = measures.filter(({ measure, choice }) =>
    measure.units.some(({ label, dimension }) => label === choice.unit && dimension === 'fraction'),
  );
  return {
    ...selection,
    notes: [...named.notes, ...selection.notes],
    shares: shares.map(({ measure }) => measure.key),
  };
}
