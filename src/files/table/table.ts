import { InputError } from '../../model/input-error';
import { LIMITS } from '../../model/limits';
import { splitHeading } from '../../model/test-data/column-units';
import { findHeader, isUnitsRow } from './header';
import { columnsOf, isLowerHeader, isUpperHeader } from './headings';
import { tooManyRows } from './limits';
import { readNumber } from './number';
import { labelOf, summaryRows } from './summaries';
import type { Cell, Row, Sheet, SkippedRow, Table } from './types';

/** Text as people compare it: without regard to case and spacing. */
export function fold(cell: Cell): string {
  return String(cell).normalize('NFC').replace(/\s+/g, ' ').trim().toLowerCase();
}

const usedWidth = (row: Row): number => row.cells.findLastIndex((cell) => cell !== '') + 1;

/** "Note:", or a sentence, where a specimen's name would stand. */
const REMARK = /^\p{L}+:$|\p{L}{2} .*\p{L}{2} .*\p{L}{2}/u;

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
  const [before, after] = [sheet.rows[start - 2], sheet.rows[start]];
  const above = header && before && isUpperHeader(before, header) ? before : undefined;
  const below =
    header && after && !isUnitsRow(after) && isLowerHeader(after, header) ? after : undefined;
  const body = sheet.rows.slice(below ? start + 1 : start);
  const units = header && body[0] && isUnitsRow(body[0]) ? body[0] : undefined;
  const summaries = summaryRows(units ? body.slice(1) : body);
  const usual = usualLength(body);
  const named = header?.cells.length ?? usual;
  const lastResult =
    body.findLast((row) => row.cells.some((cell) => readNumber(cell)) && !summaries.has(row))
      ?.number ?? Infinity;
  const names = header?.cells.map(fold) ?? [];
  const nameSet = new Set(names.filter(Boolean));

  const rows: Row[] = [];
  const skipped: SkippedRow[] = [];
  const skip = (row: Row, reason: string, suspect = false): number =>
    skipped.push({ row: row.number, reason, suspect });
  for (const row of sheet.rows.slice(0, Math.max(0, start - 1))) skip(row, 'Above the header');
  if (below) skip(below, 'Part of the header');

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
    else if (summaries.has(row)) skip(row, `A summary: "${labelOf(row).slice(0, 40)}"`);
    else if (otherHeader) skip(row, `Under a different header, in row ${otherHeader.number}`, true);
    else if (words.length > 0 && isUnitsRow(row)) {
      const same = row === units || row.cells.every((cell, index) => cell === units?.cells[index]);
      skip(row, same ? 'Units' : 'Units that differ from those at the top', !same);
    } else if (/^(#\s+\D|\/\/)/.test(labelOf(row))) skip(row, 'A comment');
    else if (words.length > 0 && row.number > lastResult && REMARK.test(labelOf(row).slice(0, 200)))
      skip(row, 'A remark');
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
  const columns = columnsOf(width, { above, header, below, units });
  return { headerRow: header?.number ?? 0, columns, rows, skipped, delimiter: sheet.delimiter };
}

/** The columns of that name: as written, else without regard to case, else without the unit, else by one row of the header. */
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
    table.columns.flatMap(({ headings }, index) =>
      headings.some((heading) => heading && fold(heading) === fold(name)) ? [index] : [],
    ),
  ];
  return attempts.find((found) => found.length > 0) ?? [];
}
