import Papa from 'papaparse';
import { InputError } from '../../core/input-error';
import { lengthOf, someCell } from './cells';
import { detectDelimiter } from './delimiter';
import { MAX_COLUMNS, MAX_SHEET_ROWS, tooManyRows } from './limits';
import { splitLines } from './line-rows';
import { readNumber } from './number';
import type { Delimiter, Row, Sheet } from './types';

export interface TextOptions {
  /** Absent: found from the text. */
  readonly delimiter?: Delimiter;
  readonly onProgress?: (fraction: number) => void;
}

const MAX_LINE_LENGTH = 1_000_000;
const ROWS_PER_REPORT = 10_000;
/** Stands in for the delimiter of a single column. It does not occur in text. */
const UNIT_SEPARATOR = '\x1f';

/** Refuses before parsing what would take long or fill the memory. Blank lines get some room. */
function checkLines(text: string): void {
  let lines = 0;
  for (let start = 0; start < text.length;) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    if (++lines > 3 * MAX_SHEET_ROWS) throw tooManyRows();
    if (end - start > MAX_LINE_LENGTH) {
      throw new InputError(`Line ${lines} is over a million characters long: this is not a table.`);
    }
    start = end + 1;
  }
}

/**
 * Line ends of any system, and none of the invisible marks that copying leaves behind. Rewriting
 * every line is slow, so without quotes a CR before LF stays, and is trimmed with its cell.
 */
function normalize(text: string): string {
  const marks = /[\ufeff\u200b\u200e\u200f\u2060]/g;
  const ends = text.includes('"')
    ? /\r{1,2}\n|[\r\x85\u2028\u2029]/g
    : /\r(?!\r?\n)|[\x85\u2028\u2029]/g;
  const lines = text.replace(ends, '\n').replace(marks, '');
  return lines.endsWith('\x1a') ? lines.slice(0, -1) : lines;
}

/** Two stray quotes turn the rows between them into one cell, which is valid CSV. */
function swallowsRows(fields: readonly string[], separator: string): boolean {
  return fields.some(
    (field) =>
      field.includes('\n') &&
      field
        .split('\n')
        .slice(1)
        .map((line) => line.split(separator))
        .some((cells) => cells.length >= fields.length && cells.some((cell) => readNumber(cell))),
  );
}

function prepare(text: string, delimiter: Delimiter): { body: string; separator: string } {
  if (delimiter === '') return { body: text, separator: UNIT_SEPARATOR };
  if (delimiter === ' ') {
    const body = text.replace(/"[^"\n]*"|[ \t]+/g, (part) => (part.startsWith('"') ? part : '\t'));
    return { body: body.replace(/^\t|\t$/gm, ''), separator: '\t' };
  }
  // A quote opens a cell only right after the delimiter.
  const body = text.replace(new RegExp(`([${delimiter}]) +"`, 'g'), '$1"');
  return { body, separator: delimiter };
}

/** Quotation marks around a cell that has no need of them, as R and many exports write. */
function withoutNeedlessQuotes(text: string, separator: string): string {
  if (!text.includes('"')) return text;
  const edge = `[${separator}\\n]`;
  return text.replace(new RegExp(`(?<=^|${edge})"([^"${separator}\\n]*)"(?=${edge}|$)`, 'g'), '$1');
}

/** CSV, TSV or cells pasted from a spreadsheet. */
export function readText(source: string, options: TextOptions = {}): Sheet {
  const normalized = normalize(source);
  if (/^\s*(<[?!a-z][^>]*>|\{\s*"|\[\s*[{[]|%PDF)/i.test(normalized.slice(0, 500))) {
    throw new InputError(
      'The file is a web page or a document, whatever its name. Open it in your spreadsheet and save it as XLSX or CSV.',
    );
  }
  checkLines(normalized);
  const [declaration = '', mark] = /^"?sep=(.)"?[,;\t]*\r*\n/i.exec(normalized) ?? [];
  const declared = (['\t', ';', '|', ','] as const).find((known) => known === mark);
  const text = normalized.slice(declaration.length);
  const delimiter = options.delimiter ?? declared ?? detectDelimiter(text);
  const { body, separator } = prepare(text, delimiter);

  const rows: Row[] = [];
  let number = 0;
  const add = (row: Row, cursor: number): void => {
    number++;
    if (lengthOf(row) > MAX_COLUMNS) {
      throw new InputError(`Row ${number} has more than ${MAX_COLUMNS} cells, which is the limit.`);
    }
    if (someCell(row, Boolean)) rows.push(row);
    if (rows.length > MAX_SHEET_ROWS) throw tooManyRows();
    if (number % ROWS_PER_REPORT === 0) options.onProgress?.(cursor / body.length);
  };
  const unquoted = withoutNeedlessQuotes(body, separator);
  if (!unquoted.includes('"')) splitLines(unquoted, separator, add);
  else {
    Papa.parse<string[]>(body, {
      delimiter: separator,
      newline: '\n',
      step: ({ data, errors, meta }) => {
        if (errors.length > 0 || swallowsRows(data, separator)) {
          throw new InputError(
            `Row ${number + 1} has a quotation mark that opens a cell and does not close it. Remove the mark.`,
          );
        }
        add({ number: number + 1, cells: data.map((cell) => cell.trim()) }, meta.cursor);
      },
    });
  }
  return { name: '', rows, delimiter };
}
