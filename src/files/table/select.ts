import { splitHeading } from '../../core/written-units';
import { withGroupsCarriedDown } from './carry';
import { cellAt, fold, UNSAVED_FORMULA } from './cells';
import { readColumn } from './column';
import { isMissing, readNumber } from './number';
import { listRows } from './row-list';
import type { Cell, DecimalMark, Row, SkippedRow, Table } from './types';

export interface Filter {
  readonly column: number;
  readonly value: string;
}

export interface Wanted {
  readonly column: number;
  /** A row without it is skipped. */
  readonly required: boolean;
  readonly allowZero?: boolean;
  /** Multiplies the file's numbers. Absent: 1. */
  readonly size?: number;
  /** After that, a value outside these is a slip. */
  readonly limits?: readonly [number, number];
}

export interface Query {
  readonly numbers: Readonly<Record<string, Wanted>>;
  readonly labels?: Readonly<Record<string, Wanted>>;
  readonly filters?: readonly Filter[];
  readonly decimal?: DecimalMark;
}

/** Every row of the sheet is in `rows`, filtered out or skipped, or is the header or blank. */
export interface Selection {
  readonly rows: readonly number[];
  /** NaN where a row has none. */
  readonly numbers: Readonly<Record<string, readonly number[]>>;
  readonly labels: Readonly<Record<string, readonly string[]>>;
  readonly filteredOut: number;
  readonly skipped: readonly SkippedRow[];
  /** Cells left out of rows that are otherwise used. */
  readonly gaps: readonly SkippedRow[];
  readonly notes: readonly string[];
}

/** "T100" is "t100" and "2" is "2.0", but piece "1.1" is not piece "1.10". */
export function labelKey(cell: Cell): string {
  if (isMissing(cell) && !/^n(d|il|one)$/i.test(String(cell))) return '';
  return fold(cell)
    .replace(/^(-?\d+)[.,]0+$/, '$1')
    .replace(/^(-?\d+),(\d+)$/, '$1.$2');
}

/** A group's name recurs on many rows, and folding it is slow. */
function rememberedKeys(): (cell: Cell) => string {
  const keys = new Map<Cell, string>();
  return (cell) => {
    let key = keys.get(cell);
    if (key === undefined) keys.set(cell, (key = labelKey(cell)));
    return key;
  };
}

/** The different values of a column, each as first written, with its number of rows. */
export function valuesOf(table: Table, column: number): { value: string; count: number }[] {
  const found = new Map<string, { value: string; count: number }>();
  const keyOf = rememberedKeys();
  for (const row of table.rows) {
    const key = keyOf(cellAt(row, column));
    const entry = found.get(key) ?? { value: String(cellAt(row, column)), count: 0 };
    entry.count++;
    if (key) found.set(key, entry);
  }
  return [...found.values()];
}

type Problem = Omit<SkippedRow, 'row'>;

function isUsable(value: number, { allowZero, limits }: Wanted): boolean {
  const counts = value > 0 || (value === 0 && allowZero === true);
  return counts && (!limits || (value >= limits[0] && value <= limits[1]));
}

function cellProblem(name: string, cell: Cell, value: number, wanted: Wanted): Problem | undefined {
  if (isUsable(value, wanted)) return undefined;
  if (value > 0 || (value === 0 && wanted.allowZero)) {
    return {
      reason: `${name} is ${cell}, which is not plausible`,
      suspect: true,
      implausible: wanted.column,
    };
  }
  if (cell === UNSAVED_FORMULA)
    return {
      reason: `${name} is a formula with no saved value. Open the workbook, recalculate it and save it`,
      suspect: true,
      unsaved: true,
    };
  const quoted = `"${String(cell).slice(0, 40)}"`;
  if (isMissing(cell))
    return { reason: `${name} is ${cell === '' ? 'empty' : quoted}`, suspect: false };
  if (readNumber(cell))
    return { reason: `${name} is ${cell}, which is not above zero`, suspect: true };
  return {
    reason: `${name} is ${quoted}, which is not a number`,
    suspect: /\d|^[+-]?inf|∞/i.test(String(cell)),
  };
}

function doubtsAbout({ doubtful, skipped }: Table, used: readonly number[]): string[] {
  if (doubtful.length === 0) return [];
  const doubts = new Set(doubtful);
  const taken = used.filter((row) => doubts.has(row));
  const left = skipped.map(({ row }) => row).filter((row) => doubts.has(row));
  return [
    ...(taken.length > 0
      ? [`Check ${listRows(taken)}: not named like the other specimens, and counted.`]
      : []),
    ...(left.length > 0
      ? [`Check ${listRows(left)}: not named like the specimens, and left out.`]
      : []),
  ];
}

/** The wanted columns of the rows that pass the filters. */
export function select(whole: Table, query: Query): Selection {
  const grouping = [
    ...(query.filters ?? []).filter(({ value }) => labelKey(value)),
    ...Object.values(query.labels ?? {}),
  ].map(({ column }) => column);
  const { table, notes: carried } = withGroupsCarriedDown(whole, grouping);
  const nameOf = (column: number): string => table.columns[column]?.name ?? '';
  const filters = (query.filters ?? []).map(({ column, value }) => ({
    column,
    key: labelKey(value),
  }));
  const wantedNames = Object.values(query.numbers).map(({ column }) =>
    fold(splitHeading(nameOf(column)).name),
  );
  // A second table that has a wanted column too may hold more results.
  const skipped = table.skipped.map((row) =>
    row.headings?.some((name) => wantedNames.includes(name)) ? { ...row, suspect: true } : row,
  );
  const notes = [...table.notes, ...carried];
  const keyOf = rememberedKeys();
  let filteredOut = 0;
  const failing = new Uint8Array(table.rows.length);
  for (const [at, line] of filters.length > 0 ? table.rows.entries() : []) {
    const failed = filters.filter(({ column, key }) => keyOf(cellAt(line, column)) !== key);
    const empty = failed.find(({ column }) => keyOf(cellAt(line, column)) === '');
    if (empty) {
      const reason = `${nameOf(empty.column)} is empty, so its group is not known`;
      skipped.push({ row: line.number, reason, suspect: false });
    } else if (failed.length > 0) filteredOut++;
    failing[at] = Number(failed.length > 0);
  }

  const numbers = Object.entries(query.numbers).map(([key, wanted]) => {
    const { values, note } = readColumn(table, wanted.column, query.decimal);
    if (note) notes.push(note);
    // Testing machines record a pull or a push as negative.
    const negated =
      !values.some((value, at) => value > 0 && !failing[at]) &&
      values.some((value, at) => value < 0 && !failing[at]);
    if (negated)
      notes.push(`All of "${nameOf(wanted.column)}" is negative: the signs are dropped.`);
    const factor = (negated ? -1 : 1) * (wanted.size ?? 1);
    for (let at = 0; at < values.length; at++) values[at] = factor * (values[at] ?? NaN);
    return { ...wanted, key, values };
  });
  const labels = Object.entries(query.labels ?? {}).map(([key, wanted]) => ({ ...wanted, key }));

  const naming = labels.filter((label) => label.required);
  const isClean = (line: Row, index: number): boolean => {
    for (const wanted of numbers) if (!isUsable(wanted.values[index] ?? NaN, wanted)) return false;
    for (const { column } of naming) if (!keyOf(cellAt(line, column))) return false;
    return numbers.length > 0;
  };
  const gaps: SkippedRow[] = [];
  /** Lists a row that is not clean as skipped, or its unusable cells as gaps, which become NaN. */
  const isKept = (line: Row, index: number): boolean => {
    const problems = numbers.map((wanted) => {
      const { column, values } = wanted;
      return cellProblem(nameOf(column), cellAt(line, column), values[index] ?? NaN, wanted);
    });
    const unnamed = naming.find(({ column }) => !keyOf(cellAt(line, column)));
    const usable = problems.some((problem) => !problem);
    const fatal =
      problems.find((problem, at) => problem && numbers[at]?.required) ??
      (unnamed && { reason: `${nameOf(unnamed.column)} is empty`, suspect: usable }) ??
      // A named specimen without numbers, such as a piece free of knots, is still a specimen.
      (usable || naming.length > 0
        ? undefined
        : (problems.find((problem) => problem?.suspect) ?? problems[0]));
    if (fatal) {
      skipped.push({ row: line.number, ...fatal });
      return false;
    }
    numbers.forEach(({ values }, at) => {
      const problem = problems[at];
      if (!problem) return;
      values[index] = NaN;
      gaps.push({ row: line.number, ...problem });
    });
    return true;
  };
  const kept: number[] = [];
  table.rows.forEach((line, index) => {
    if (!failing[index] && (isClean(line, index) || isKept(line, index))) kept.push(index);
  });
  const rows = kept.map((index) => table.rows[index]?.number ?? 0);
  const asFirstWritten = (column: number): string[] => {
    const spellings = new Map<string, string>();
    return kept.map((index) => {
      const cell = cellAt(table.rows[index], column);
      const key = keyOf(cell);
      if (!spellings.has(key)) spellings.set(key, key && String(cell));
      return spellings.get(key) ?? '';
    });
  };

  return {
    rows,
    numbers: Object.fromEntries(
      numbers.map(({ key, values }) => [key, kept.map((index) => values[index] ?? NaN)]),
    ),
    labels: Object.fromEntries(labels.map(({ key, column }) => [key, asFirstWritten(column)])),
    filteredOut,
    skipped: skipped.sort((a, b) => a.row - b.row),
    gaps,
    notes: [...notes, ...doubtsAbout(table, rows)],
  };
}
