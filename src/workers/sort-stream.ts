import type { Study } from '../core/contracts/evaluator';
import { counted, formatNumber } from '../core/format';
import { InputError } from '../core/input-error';
import { mean } from '../core/statistics/sample';
import { GRADE_TAG } from '../core/test-data/settings';
import { groupsOf, pick, present } from '../core/test-data/study';
import { overrule } from '../files/table/overrule';
import { listRows } from '../files/table/row-list';
import { labelKey, select, type Query } from '../files/table/select';
import type { Table } from '../files/table/types';
import { testedBoards } from '../plant/sort/board-values';
import type { BoardStream } from '../plant/sort/sort';
import type { Readings } from '../plant/sort/sorting';
import { rowsAt } from '../test-data/evaluate';
import { withStresses } from '../test-data/loads';
import { kindTested } from '../test-data/variants';
import { accountOf, choose, open, type Account, type Request, type Source } from './test-data-api';

/** The columns that hold the sorting value and the second value. */
export interface SortColumns {
  readonly by: number;
  readonly second?: number;
}

/** Everything that decides which boards are sorted. */
export interface StreamQuery extends SortColumns {
  readonly source: Source;
  readonly request: Request;
  readonly log?: SortColumns & { readonly source: Source };
}

export interface ReadStream {
  readonly stream: BoardStream;
  /** Set if the column names grades, from the weakest up. A board's sorting value is its name's index. */
  readonly names?: readonly string[];
  readonly account: Account;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

const MOST_NAMES = 12;

/** A log whose mean is this many times that of the tested boards, or as much less, is in another unit. */
const UNIT_SLIP = 2.5;

interface Read extends Readings {
  readonly rows: readonly number[];
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

function readValues(
  table: Table,
  { by, second }: SortColumns,
  query: Omit<Query, 'numbers'>,
): Read {
  const { rows, numbers, skipped, gaps, notes } = select(table, {
    ...query,
    numbers: {
      values: { column: by, required: true, allowZero: true },
      ...(second !== undefined && {
        seconds: { column: second, required: false, allowZero: true },
      }),
    },
  });
  const unread = skipped.filter(({ suspect }) => suspect);
  const warnings = [
    unread.length > 0 &&
      `Left out of the sorting: ${listRows(
        unread.map(({ row }) => row),
        5,
      )}. ${unread[0]?.reason}.`,
    gaps.length > 0 &&
      `Without a second value, and so failing any limit on it: ${counted(gaps.length, 'board')}.`,
  ].filter((text) => text !== false);
  return { rows, values: numbers.values ?? [], seconds: numbers.seconds, notes, warnings };
}

/** A board that has none of the names, such as "reject", counts as a reject. */
function readNames(
  table: Table,
  column: number,
  names: readonly string[],
  query: Omit<Query, 'numbers'>,
): Read {
  const { rows, labels, notes } = select(table, {
    ...query,
    numbers: {},
    labels: { name: { column, required: true } },
  });
  const indexOf = new Map(
    [...new Set(labels.name)].map((name) => [
      name,
      names.findIndex((known) => labelKey(known) === labelKey(name)),
    ]),
  );
  return {
    rows,
    values: (labels.name ?? []).map((name) => indexOf.get(name) ?? -1),
    notes,
    warnings: [],
  };
}

function namesByStrength(study: Study): string[] {
  const { tension } = testedBoards(study).boards;
  const groups = [...groupsOf(study.data.labels[GRADE_TAG.key] ?? [])].filter(([name]) => name);
  if (groups.length > MOST_NAMES) {
    throw new InputError(
      `That column names ${groups.length} grades, and a sorting has at most ${MOST_NAMES}. Choose another column.`,
    );
  }
  return groups
    .map(([name, boards]) => ({ name, strength: mean(pick(tension, boards)) }))
    .sort((a, b) => a.strength - b.strength)
    .map(({ name }) => name);
}

function checkSameUnit(
  tested: readonly number[] | undefined,
  logged: readonly number[] | undefined,
): void {
  if (!tested || !logged) return;
  const [ours, theirs] = [mean(present(tested)), mean(present(logged))];
  if (theirs <= ours * UNIT_SLIP && theirs >= ours / UNIT_SLIP) return;
  throw new InputError(
    `The log’s values lie around ${formatNumber(theirs, 2, 0)}, and those of the tested boards around ${formatNumber(ours, 2, 0)}. Choose the same measure, in the same unit.`,
  );
}

/** The tested boards that have a sorting value, and the boards that give the yields. */
export async function readStream(query: StreamQuery): Promise<ReadStream> {
  const { source, request, by, log } = query;
  const { kind, settings, filters, decimal, overruled, mapping } = request;
  const opened = await open(source);
  const { data } = choose(opened, request);
  const inStresses = withStresses(kindTested(kind, settings), { data, settings }).study;
  const names = by === mapping[GRADE_TAG.key]?.column ? namesByStrength(inStresses) : undefined;
  const read = (table: Table, columns: SortColumns, more = {}): Read =>
    names ? readNames(table, columns.by, names, more) : readValues(table, columns, more);
  const all = read(overrule(opened.table, opened.sheet, overruled), query, { filters, decimal });

  const placeOf = new Map(all.rows.map((row, at) => [row, at]));
  const sortable = [...data.rows.keys()].filter((at) => placeOf.has(data.rows[at] ?? NaN));
  if (sortable.length === 0)
    throw new InputError(
      'No tested board has a value in the column to sort by. Choose another column.',
    );
  const rows = rowsAt(inStresses.data, sortable);
  const ofTested = (column: readonly number[]): number[] =>
    rows.rows.map((row) => column[placeOf.get(row) ?? -1] ?? NaN);
  const tested = { values: ofTested(all.values), seconds: all.seconds && ofTested(all.seconds) };
  // A board without a moisture content takes the mean of all, whichever grade it falls in.
  const usualMoisture = mean(present(rows.numbers.moisture));
  const moisture = rows.numbers.moisture?.map((value) => value || usualMoisture);
  const study = {
    data: { ...rows, numbers: { ...rows.numbers, ...(moisture && { moisture }) } },
    settings,
  };

  const logged = log && read((await open(log.source)).table, log);
  if (logged && !logged.values.some((value) => value >= 0))
    throw new InputError('The log has no such values in that column. Choose another.');
  if (!names) checkSameUnit(tested.values, logged?.values);
  checkSameUnit(tested.seconds, logged?.seconds);
  const { values, seconds } = logged ?? all;
  const allTested = !logged && values.length === tested.values.length;
  const unsorted = data.rows.length - sortable.length;
  const ofLog = (texts: readonly string[] = []): string[] =>
    texts.map((text) => `In the log: ${text}`);
  return {
    stream: {
      ...testedBoards(study),
      study,
      tested,
      counted: allTested ? tested : { values, seconds },
    },
    names,
    account: accountOf(data),
    notes: [...new Set([...data.notes, ...all.notes, ...ofLog(logged?.notes)])],
    warnings: [
      ...(unsorted > 0
        ? [`Tested, but without a value to sort by: ${counted(unsorted, 'board')}.`]
        : []),
      ...all.warnings,
      ...ofLog(logged?.warnings),
    ],
  };
}
