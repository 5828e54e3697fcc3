import { mapValues } from '../core/lists';
import {
  characteristicValues,
  farOutliers,
  type CharacteristicValues,
} from '../core/statistics/characteristic';
import { moments, type Sample } from '../core/statistics/sample';
import { labelOf } from '../files/table/cells';
import { DecimalMarkError } from '../files/table/column';
import { overrule, type Overruled } from '../files/table/overrule';
import { readSheets, visibleSheets } from '../files/table/read';
import { listRows } from '../files/table/row-list';
import {
  labelKey,
  select,
  valuesOf,
  type Filter,
  type Query,
  type Selection,
  type Wanted,
} from '../files/table/select';
import { STATISTIC } from '../files/table/summaries';
import { columnsNamed, fold, tableOf } from '../files/table/table';
import type { DecimalMark, Sheet, SkippedRow, Table } from '../files/table/types';
import { InputError } from '../core/input-error';
import { LIMITS } from '../core/limits';
import { printProblem } from './command';
import { readBytes } from './input-files';

const MOST_LISTED = 30;

function quoteAll(names: readonly string[]): string {
  const more = names.length > MOST_LISTED ? ', …' : '';
  return (
    names
      .slice(0, MOST_LISTED)
      .map((name) => `"${name.slice(0, 60)}"`)
      .join(', ') + more
  );
}

/** If the header that is found lacks the column, a row that names it is the header. */
function tableWith(sheet: Sheet, name: string): Table {
  const table = tableOf(sheet);
  if (columnsNamed(table, name).length > 0) return table;
  const header = sheet.rows.find((row) =>
    row.cells.some((cell) => typeof cell === 'string' && fold(cell) === fold(name)),
  );
  return header && header.number <= 100 ? tableOf(sheet, header.number) : table;
}

function chooseTable(
  sheets: readonly Sheet[],
  column: string,
  sheetName?: string,
): { sheet: Sheet; table: Table } {
  const names = (some: readonly Sheet[]): string => quoteAll(some.map((sheet) => sheet.name));
  const named =
    sheetName === undefined
      ? visibleSheets(sheets)
      : sheets.filter((sheet) => fold(sheet.name) === fold(sheetName));
  const tables = named.map((sheet) => ({ sheet, table: tableWith(sheet, column) }));
  const having = tables.filter(({ table }) => columnsNamed(table, column).length > 0);
  // A sheet of summaries has the column too, and no results.
  const fitting = having.filter(({ table }) =>
    table.rows.some((row) => !STATISTIC.test(labelOf(row))),
  );
  if (fitting.length > 1) {
    throw new InputError(
      `The sheets ${names(fitting.map(({ sheet }) => sheet))} each have a column "${column}". Choose one with --sheet.`,
    );
  }
  const chosen = fitting[0] ?? having[0] ?? tables[0];
  if (chosen) return chosen;
  const instead =
    sheets[0]?.delimiter === undefined
      ? `The sheets are ${names(sheets)}`
      : 'Only a workbook has sheets';
  throw new InputError(`There is no sheet "${sheetName}". ${instead}.`);
}

function columnOf(table: Table, name: string): number {
  const [column, ...others] = columnsNamed(table, name);
  if (column === undefined) {
    const names = quoteAll(table.columns.map((known) => known.name));
    const found = table.headerRow ? `The columns are ${names}` : 'The table has no header row';
    throw new InputError(`There is no column "${name}". ${found}.`);
  }
  if (others.length > 0) {
    const names = [column, ...others].map((index) => table.columns[index]?.name ?? '');
    const remedy =
      new Set(names).size === names.length
        ? `Choose among ${quoteAll(names)}`
        : 'Give each its own name';
    throw new InputError(`${names.length} columns are named "${name}". ${remedy}.`);
  }
  return column;
}

function filterOf(table: Table, condition: string): Filter {
  const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(condition) ?? [];
  if (!name) throw new InputError(`--where must be NAME=VALUE, not "${condition}".`);
  const column = columnOf(table, name);
  const values = valuesOf(table, column).map((entry) => entry.value);
  if (labelKey(value) && !values.some((known) => labelKey(known) === labelKey(value))) {
    const instead = values.length > 0 ? `Its values are ${quoteAll(values)}` : 'It is empty';
    throw new InputError(`No row has "${value}" in "${name}". ${instead}.`);
  }
  return { column, value };
}

function decimalOption(text: string | undefined): DecimalMark | undefined {
  if (text === undefined || text === 'point' || text === 'comma') return text;
  throw new InputError(`--decimal must be "point" or "comma", not "${text}".`);
}

/** A result that cannot be read stops the run: a script would not notice a smaller sample. */
function selectStrictly(table: Table, query: Query): Selection {
  try {
    const selection = select(table, query);
    const [first, ...others] = [...selection.skipped, ...selection.gaps].filter(
      (row) => row.suspect && !row.unsaved,
    );
    if (!first) return selection;
    const more = others.length > 0 ? ` ${others.length} more cannot be read either.` : '';
    throw new InputError(
      `Row ${first.row}: ${first.reason}. Correct it, or leave it out with --leave ${first.row}.${more}`,
    );
  } catch (error) {
    if (!(error instanceof DecimalMarkError)) throw error;
    throw new InputError(`${error.message} Say which with --decimal point or --decimal comma.`);
  }
}

function overruledOf(take = '', leave = ''): Overruled {
  const entries = (flag: string, text: string): [number, boolean][] =>
    text
      .split(',')
      .filter(Boolean)
      .map((row) => {
        if (/^\s*\d+\s*$/.test(row)) return [Number(row), flag === '--take'];
        throw new InputError(`${flag} must be row numbers such as 12,15, not "${text}".`);
      });
  const [taken, left] = [entries('--take', take), entries('--leave', leave)];
  const both = taken.find(([row]) => left.some(([other]) => other === row));
  if (both) throw new InputError(`Row ${both[0]} is in both --take and --leave.`);
  return Object.fromEntries([...taken, ...left]);
}

function describeSkipped(skipped: readonly SkippedRow[]): string[] {
  const byReason = new Map<string, number[]>();
  for (const { row, reason } of skipped) {
    const key = byReason.has(reason) || byReason.size < MOST_LISTED ? reason : 'Other text';
    const rows = byReason.get(key) ?? [];
    rows.push(row);
    byReason.set(key, rows);
  }
  return [...byReason].map(
    ([reason, rows]) => `${rows.length} skipped (${listRows(rows)}): ${reason}.`,
  );
}

export const TABLE_USAGE =
  '[--where NAME=VALUE] [--sheet NAME] [--decimal point|comma] [--take ROWS] [--leave ROWS]';

export const TABLE_OPTIONS = {
  column: { type: 'string' },
  where: { type: 'string', multiple: true },
  sheet: { type: 'string' },
  decimal: { type: 'string' },
  take: { type: 'string' },
  leave: { type: 'string' },
} as const;

type TableOptions = Partial<Record<'sheet' | 'decimal' | 'take' | 'leave', string>> & {
  readonly where?: readonly string[];
};

type WantedByName = Omit<Wanted, 'column'> & { readonly name: string };

export const printNote = (path: string, text: string): void =>
  printProblem(`${path}: note: ${text}`);

/** Checks the options at once. The reader that it gives reports every row that it leaves out. */
export function columnReader(
  path: string,
  options: TableOptions,
): (wanted: { results: WantedByName } & Record<string, WantedByName>) => Promise<Selection> {
  const decimal = decimalOption(options.decimal);
  const overruled = overruledOf(options.take, options.leave);
  const note = (text: string): void => printNote(path, text);
  return async (wanted) => {
    const sheets = await readSheets(await readBytes(path, LIMITS.maxTableBytes));
    const { sheet, table: found } = chooseTable(sheets, wanted.results.name, options.sheet);
    const table = overrule(found, sheet, overruled);
    const hidden = sheets.filter((one) => one.hidden && one !== sheet).map((one) => one.name);
    if (hidden.length > 0) note(`Hidden, and not read: ${quoteAll(hidden)}.`);
    if (sheet.hidden) note(`The sheet "${sheet.name}" is hidden in the workbook.`);
    if (table.rows.length === 0 && table.skipped.length === 0)
      throw new InputError('The table has no rows under its header.');
    const selection = selectStrictly(table, {
      numbers: mapValues(wanted, ({ name, ...rest }) => ({
        ...rest,
        column: columnOf(table, name),
      })),
      filters: options.where?.map((condition) => filterOf(table, condition)),
      decimal,
    });
    const left = [...selection.skipped, ...selection.gaps];
    [...selection.notes, ...describeSkipped(left.filter((row) => !row.suspect))].forEach(note);
    for (const text of describeSkipped(left.filter((row) => row.suspect)))
      printProblem(`${path}: warning: ${text}`);
    return selection;
  };
}

export interface Statistics {
  readonly n: number;
  readonly mean: number;
  readonly cov: number;
  readonly characteristic: CharacteristicValues;
}

/** The figures of the column `name`, from at least `FEWEST_RESULTS` results. */
export function statisticsOf(results: Sample, name: string): Statistics {
  const { n, mean, cov } = moments(results);
  const characteristic = characteristicValues(results);
  if (![cov, characteristic.normal].every(Number.isFinite)) {
    throw new InputError(`"${name}" holds numbers too large to be test results.`);
  }
  return { n, mean, cov, characteristic };
}

export function noteOutliers(path: string, results: Sample, rows: Sample): void {
  const far = farOutliers(results).flatMap((index) => rows[index] ?? []);
  if (far.length > 0)
    printNote(path, `Check ${listRows(far)}: far from the other results, and included.`);
}
