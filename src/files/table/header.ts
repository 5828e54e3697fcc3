import { unitSpelled } from '../../model/test-data/column-units';
import { isMissing, readNumber } from './number';
import type { Cell, Row } from './types';

const SAMPLE_ROWS = 200;
/** Above the header, at most this many lines such as "Width; 150" may pass for data. */
const LONGEST_PREAMBLE = 30;

const isText = (cell: Cell): boolean => !isMissing(cell) && !readNumber(cell);
const filled = (row: Row | undefined): number =>
  row?.cells.filter((cell) => cell !== '').length ?? 0;

/** "MPa", "[kN]", "(-)": no numbers, and mostly units. */
export function isUnitsRow(row: Row): boolean {
  const cells = row.cells.filter((cell) => !isMissing(cell)).map(String);
  const units = cells.filter((cell) => unitSpelled(cell) || /^[([].*[)\]]$/.test(cell));
  const others = cells.filter((cell) => !units.includes(cell));
  const telling = units.some((cell) => !/^[a-z]$/i.test(cell));
  return telling && units.length >= others.length && others.every((cell) => isText(cell));
}

/** Columns that hold more numbers than words. */
function numberColumns(rows: readonly Row[]): number[] {
  const balance: number[] = [];
  for (const { cells } of rows) {
    cells.forEach((cell, column) => {
      balance[column] = (balance[column] ?? 0) + (isMissing(cell) ? 0 : isText(cell) ? -1 : 1);
    });
  }
  return balance.flatMap((surplus, column) => (surplus > 0 ? [column] : []));
}

/** Rows of words, and the rows of data that follow them. */
interface Block {
  readonly words: Row[];
  data: number;
  readonly afterBlank: boolean;
}

function blocksOf(rows: readonly Row[], columns: readonly number[]): Block[] {
  const blocks: Block[] = [];
  rows.forEach((row, index) => {
    const cells = columns.map((column) => row.cells[column] ?? '');
    const texts = cells.filter(isText).length;
    const numbers = cells.filter((cell) => readNumber(cell)).length;
    const isWords =
      texts > numbers ||
      (numbers === 0 && row.cells.every((cell) => !readNumber(cell)) && index === 0);
    let block = blocks.at(-1);
    if (!block || (isWords && block.data > 0)) {
      const afterBlank = row.number > (rows[index - 1]?.number ?? 0) + 1;
      blocks.push((block = { words: [], data: 0, afterBlank }));
    }
    if (isWords) block.words.push(row);
    else if (numbers > 0) block.data++;
  });
  return blocks;
}

/** The widest row that is not units, and the last of several. */
function headerOf(block: Block): Row | undefined {
  const names = block.words.filter((row, index) => index === 0 || !isUnitsRow(row));
  const widest = Math.max(...names.map(filled));
  return names.findLast((row) => filled(row) === widest);
}

/** The row that names the columns, below any title. Nothing if the data start without one. */
export function findHeader(allRows: readonly Row[]): Row | undefined {
  const rows = allRows.slice(0, SAMPLE_ROWS);
  const columns = numberColumns(rows.slice(Math.floor(rows.length / 3)));
  const [first, ...later] = blocksOf(rows, columns);
  if (!first || columns.length === 0) {
    return headerOf({ words: rows.slice(0, 20).toReversed(), data: 0, afterBlank: false });
  }
  let chosen = first;
  for (const block of later) {
    const [old, next] = [headerOf(chosen), headerOf(block)];
    const shared = next?.cells.filter((cell) => cell !== '' && old?.cells.includes(cell)).length;
    const standsApart =
      filled(next) > filled(old) || (block.afterBlank && filled(next) === filled(old));
    const outweighs = block.data > chosen.data || filled(next) > 2 * filled(old);
    if (chosen.data <= LONGEST_PREAMBLE && block.data > 0 && outweighs && standsApart && !shared) {
      chosen = block;
    }
  }
  return headerOf(chosen);
}
