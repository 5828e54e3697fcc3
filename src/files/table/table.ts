import { InputError } from '../../model/input-error';
import { LIMITS } from '../../model/limits';
import { splitHeading, unitSpelled } from '../../model/test-data/column-units';
import { findHeader, isUnitsRow } from './header';
import { tooManyRows } from './limits';
import { readNumber } from './number';
import type { Cell, Column, Row, Sheet, SkippedRow, Table } from './types';

const SUMMARY =
  /^((grand |sub)?totals?|sum(me|ma)?|mean( value)?|average|avg|median|mittelwert|moyenne|gesamt|std\.? ?dev\w*|standard ?(deviation|abweichung)|coefficient of variation|c\.?o\.?v|count|anzahl|5 ?(%|th) ?(value|percentile|fractile|quantile)?)\b[\s.:%()[\]]*$/i;
/** These also name specimens or groups, so they count only beside other summary rows. */
const MAYBE_SUMMARY = /^(min(imum)?|max(imum)?|sd|std|cv|n|s)[\s.:%()[\]]*$/i;

/** Text as people compare it: without regard to case and spacing. */
export function fold(cell: Cell): string {
  return String(cell).normalize('NFC').replace(/\s+/g, ' ').trim().toLowerCase();
}

function columnLetter(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetter(Math.floor(index / 26) - 1) + last;
}

const usedWidth = (row: Row): number => row.cells.findLastIndex((cell) => cell !== '') + 1;
const labelOf = (row: Row): string => String(row.cells.find((cell) => cell !== '') ?? '');

/** Rows such as "Mean" and "Std dev" that a spreadsheet has under its results. */
function summaryRows(rows: readonly Row[]): Set<Row> {
  const found = new Set<Row>();
  let run: Row[] = [];
  const closeRun = (atEnd: boolean): void => {
    const certain = run.filter((row) => SUMMARY.test(labelOf(row)));
    const distinct = new Set(run.map(labelOf)).size === run.length;
    const together = distinct && (certain.length > 0 || (atEnd && run.length > 1));
    for (const row of together ? run : certain) found.add(row);
    run = [];
  };
  for (const row of rows) {
    const label = labelOf(row);
    if (SUMMARY.test(label) || MAYBE_SUMMARY.test(label)) run.push(row);
    else if (run.length > 0) closeRun(false);
  }
  closeRun(true);
  // A word on a quarter of the rows, such as a quality called "Average", names a group.
  const counts = new Map<string, number>();
  for (const row of found) counts.set(labelOf(row), (counts.get(labelOf(row)) ?? 0) + 1);
  const most = Math.max(2, rows.length / 4);
  return new Set([...found].filter((row) => (counts.get(labelOf(row)) ?? 0) <= most));
}

function columnsOf(width: number, header: Row | undefined, units: Row | undefined): Column[] {
  return Array.from({ length: width }, (_, index) => {
    const heading = String(header?.cells[index] ?? '').replace(/\s+/g, ' ');
    const name =
      (index === 0 ? heading.replace(/^# ?(?=\p{L})/u, '') : heading) ||
      `Column ${columnLetter(index)}`;
    return {
      name,
      unit: unitSpelled(String(units?.cells[index] ?? '')) ?? splitHeading(name).unit,
    };
  });
}

/** The number of cells that most rows have. */
function usualLength(rows: readonly Row[]): number {
  const lengths = rows.slice(0, 1000).map((row) => row.cells.length);
  return lengths.sort((a, b) => a - b)[Math.floor((lengths.length - 1) / 2)] ?? 0;
}

/** `headerRow` overrides the search for the header; 0 says that there is none. */
export function tableOf(sheet: Sheet, headerRow?: number): Table {
  const header =
    headerRow === undefined
      ? findHeader(sheet.rows)
      : sheet.rows.find((row) => row.number === headerRow);
  if (headerRow && !header)
    throw new InputError(`Row ${headerRow} is empty: it is not the header.`);
  const start = header ? sheet.rows.indexOf(header) + 1 : 0;
  const body = sheet.rows.slice(start);
  const units = header && body[0] && isUnitsRow(body[0]) ? body[0] : undefined;
  const summaries = summaryRows(body);
  const usual = usualLength(body);
  const named = header?.cells.length ?? usual;
  const names = header?.cells.map(fold) ?? [];
  const nameSet = new Set(names.filter(Boolean));

  const rows: Row[] = [];
  const skipped: SkippedRow[] = [];
  const skip = (row: Row, reason: string, suspect = false): number =>
    skipped.push({ row: row.number, reason, suspect });
  for (const row of sheet.rows.slice(0, Math.max(0, start - 1))) skip(row, 'Above the header');

  let otherHeader: Row | undefined;
  for (const row of body) {
    const { cells } = row;
    const words = cells.some((cell) => readNumber(cell)) ? [] : cells.map(fold);
    const known = words.filter((word) => nameSet.has(word)).length;
    const repeats = known > 0 && words.every((word, index) => word === (names[index] ?? ''));
    if (repeats) otherHeader = undefined;
    else if (known >= Math.min(2, nameSet.size) && known > 0) otherHeader = row;
    // In text, a comma inside a number or a remark shifts the cells after it.
    const overflows = cells.length > named && (usedWidth(row) > named || cells.length > usual);

    if (repeats) skip(row, 'Repeats the header');
    else if (otherHeader) skip(row, `Under a different header, in row ${otherHeader.number}`, true);
    else if (words.length > 0 && isUnitsRow(row)) {
      const same = row === units || row.cells.every((cell, index) => cell === units?.cells[index]);
      skip(row, same ? 'Units' : 'Units that differ from those at the top', !same);
    } else if (summaries.has(row)) skip(row, `A summary: "${labelOf(row)}"`);
    else if (/^(#\s+\D|\/\/)/.test(labelOf(row))) skip(row, 'A comment');
    else if (overflows && words.length > 0 && !/\d/.test(words.join(''))) skip(row, 'A remark');
    else if (overflows) {
      skip(
        row,
        `Has ${cells.length} cells for ${named} columns: a separator inside a cell needs quotation marks around the cell`,
        true,
      );
    } else rows.push(row);
  }
  if (rows.length > LIMITS.maxTableRows) throw tooManyRows();

  const width = rows.reduce(
    (most, row) => Math.max(most, usedWidth(row)),
    header ? usedWidth(header) : 0,
  );
  const columns = columnsOf(width, header, units);
  return { headerRow: header?.number ?? 0, columns, rows, skipped, delimiter: sheet.delimiter };
}

/** The columns of that name: as written, else without regard to case, else without the unit. */
export function columnsNamed(table: Table, name: string): number[] {
  const spellings = [
    (text: string) => text.trim(),
    fold,
    (text: string) => fold(text).replace(/[\s_-]/g, ''),
  ];
  const where = (matches: (heading: string) => boolean): number[] =>
    table.columns.flatMap((column, index) => (matches(column.name) ? [index] : []));
  const attempts = [
    ...spellings.map((spell) => where((heading) => spell(heading) === spell(name))),
    where((heading) => fold(splitHeading(heading).name) === fold(name)),
  ];
  return attempts.find((found) => found.length > 0) ?? [];
}
