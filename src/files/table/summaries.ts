import { sum } from '../../model/numbers';
import { readNumber } from './number';
import type { Cell, DecimalMark, Row } from './types';

const STATISTIC = [
  '(grand |sub)?totals?|sum(me|ma)?|gesamt|count|anzahl',
  'mean|average|avg|median|mittelwert|moyenne|x̄',
  'st(d|andard)?\\.? ?(dev\\p{L}*|abw\\p{L}*)|[ée]cart.type|coefficient of variation|c\\.?o\\.?v',
  'characteristic value|5 ?(%|th)[ -]?(percentile|fra[ck]tile?|quantile?)',
].join('|');
/** "Mean", and also "Mean MOR" or "Average (n = 8)". */
const SUMMARY = new RegExp(`^(${STATISTIC})(?![\\p{L}\\d_-])`, 'iu');
/** These also name specimens or groups, so they count only beside other summary rows. */
const MAYBE_SUMMARY =
  /^(min(imum)?|max(imum)?|range|s\.?d|std|cv|n( ?= ?\d+)?|s|5 ?%( value)?)[\s.:%()[\]]*$/i;

const LONGEST_FOOTER = 15;
const LONGEST_UNLABELED = 5;
const SAMPLE_ROWS = 1000;

const isFilled = (cell: Cell): boolean => cell !== '';
export const labelOf = (row: Row): string => String(row.cells.find(isFilled) ?? '');

/** The cells that can name a row: its first, and that of the first column that tells rows apart. */
function namesOf(rows: readonly Row[]): (row: Row) => string {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const ids = [0, 1, 2, 3].find(
    (column) => new Set(sample.map(({ cells }) => cells[column])).size > sample.length / 2,
  );
  return (row) => {
    const id = String(row.cells[ids ?? 0] ?? '');
    return SUMMARY.test(id) || MAYBE_SUMMARY.test(id) ? id : labelOf(row);
  };
}

/** Rows that call themselves "Mean" or "Std dev", anywhere in the table. */
function labeledRows(rows: readonly Row[]): Set<Row> {
  const nameOf = namesOf(rows);
  const found: Row[] = [];
  let run: Row[] = [];
  const closeRun = (atEnd: boolean): void => {
    const names = run.map(nameOf);
    const distinct = new Set(names).size === run.length;
    const together =
      distinct && (names.some((name) => SUMMARY.test(name)) || (atEnd && run.length > 1));
    // Neighbors of one name are a group, such as a quality called "Average".
    const alone = (at: number): boolean =>
      names[at] !== names[at - 1] && names[at] !== names[at + 1];
    run.forEach((row, at) => {
      if (together || (SUMMARY.test(nameOf(row)) && alone(at))) found.push(row);
    });
    run = [];
  };
  for (const row of rows) {
    const name = nameOf(row);
    if (SUMMARY.test(name) || MAYBE_SUMMARY.test(name)) run.push(row);
    else if (run.length > 0) closeRun(false);
  }
  closeRun(true);
  // So is a word on a quarter of the rows.
  const wordOf = (row: Row): string => SUMMARY.exec(nameOf(row))?.[0] ?? nameOf(row);
  const counts = new Map<string, number>();
  for (const row of found) counts.set(wordOf(row), (counts.get(wordOf(row)) ?? 0) + 1);
  const most = Math.max(2, rows.length / 4);
  return new Set(found.filter((row) => (counts.get(wordOf(row)) ?? 0) <= most));
}

/** Half a unit of the last digit that the cell shows. */
function roundingOf(cell: Cell, mark: DecimalMark): number {
  const [, decimals = ''] = String(cell).split(
    mark === 'point' || typeof cell === 'number' ? '.' : ',',
  );
  return 0.5 * 10 ** -(/^\d*/.exec(decimals)?.[0].length ?? 0);
}

const MARKS = ['point', 'comma'] as const;
const MOST_COLUMNS = 30;

/** Whether a cell is the total of `values`, or their mean to within the share `precision`. */
function isTotalOrMean(
  cell: Cell,
  mark: DecimalMark,
  values: readonly number[],
  precision: number,
): boolean {
  const value = readNumber(cell)?.[mark] ?? NaN;
  const total = sum(values);
  const rounding = roundingOf(cell, mark) + 1e-9 * Math.abs(value);
  return values.every((other) => other > 0 && other < value / 2)
    ? Math.abs(total - value) <= rounding
    : rounding <= precision * Math.abs(value) &&
        Math.abs(total / values.length - value) <= rounding;
}

/** At least half of the row's numbers sum up their columns. A constant column tells nothing. */
function sumsUp(row: Row, above: readonly Row[], precision: number): boolean {
  const verdicts = row.cells.slice(0, MOST_COLUMNS).flatMap((cell, column) => {
    if (!readNumber(cell)) return [];
    const readings = above.flatMap(({ cells }) => readNumber(cells[column] ?? '') ?? []);
    const constant = readings.every(
      ({ point, comma }) => point === readings[0]?.point && comma === readings[0]?.comma,
    );
    if (readings.length < 5 || constant) return [];
    return MARKS.some((mark) =>
      isTotalOrMean(
        cell,
        mark,
        readings.flatMap((one) => one[mark] ?? []),
        precision,
      ),
    );
  });
  return verdicts.length > 0 && verdicts.filter(Boolean).length >= verdicts.length / 2;
}

/** How many of the last rows have a first cell unlike the specimens': none, or a word of its own. */
function unlikeAtEnd(rows: readonly Row[], labeled: ReadonlySet<Row>): number {
  const head = rows
    .slice(0, Math.max(3, rows.length - LONGEST_FOOTER))
    .slice(0, SAMPLE_ROWS)
    .filter((row) => !labeled.has(row));
  const column = head[0]?.cells.findIndex(isFilled) ?? 0;
  const keyOf = (row: Row): string => String(row.cells[column] ?? '');
  const keys = head.map(keyOf);
  const numbered = keys.every((key) => /\d/.test(key));
  const grouped = !keys.includes('') && new Set(keys).size <= keys.length / 2;
  const last = rows.slice(-LONGEST_FOOTER);
  const isUnlike = (row: Row): boolean => {
    const key = keyOf(row);
    if (labeled.has(row) || MAYBE_SUMMARY.test(key)) return true;
    if (!numbered && !grouped) return false;
    const once = rows.every((other) => other === row || keyOf(other) !== key);
    return key === '' || (once && !/\d/.test(key));
  };
  return last.length - 1 - last.findLastIndex((row) => !isUnlike(row));
}

/**
 * Where the statistics under the results start, in any language or with no label at all.
 * The less a row stands apart, the more digits of the mean it must show, so that chance drops no result.
 */
function footerStart(rows: readonly Row[], labeled: ReadonlySet<Row>): number {
  const sumsUpFrom = (start: number, at: number, precision: number): boolean => {
    const row = rows[at];
    const above = rows.slice(0, start).filter((other) => !labeled.has(other));
    return row !== undefined && sumsUp(row, above, precision);
  };
  const start = rows.length - unlikeAtEnd(rows, labeled);
  const unlike = rows.slice(start);
  // Among many results that merely lack a name, one may well equal the mean.
  const mayBeMean = (row: Row, at: number): boolean =>
    readNumber(labelOf(row)) ? at === 0 && unlike.length <= LONGEST_UNLABELED : true;
  if (unlike.some((row, at) => mayBeMean(row, at) && sumsUpFrom(start, start + at, 0.005)))
    return start;
  const firstLabeled = unlike.findIndex((row) => labeled.has(row));
  if (firstLabeled >= 0) return start + firstLabeled;

  const gap = rows.findLastIndex((row, at) => row.number > (rows[at - 1]?.number ?? NaN) + 1);
  if (gap > 0 && gap >= rows.length - LONGEST_UNLABELED && sumsUpFrom(gap, gap, 2e-4)) return gap;
  const last = rows.length - 1;
  return rows.length <= SAMPLE_ROWS && sumsUpFrom(last, last, 1e-6) ? last : rows.length;
}

/** The rows of statistics that a spreadsheet has among and under its results. */
export function summaryRows(rows: readonly Row[]): Set<Row> {
  const labeled = labeledRows(rows);
  return new Set([...labeled, ...rows.slice(footerStart(rows, labeled))]);
}
