import {
  LONGEST_NUMBER,
  readWritten,
  withPlainGlyphs,
  type Reading,
} from '../../core/written-number';
import type { Cell } from './types';

export type { Reading };

const MISSING =
  /^(|#?n\/?a|n\.\s?[ad]\.?|nd|k\.\s?a\.|nan|null|nil|none|missing|\\n|<na>|[-–—.?]+|#[a-z/0 ]+[!?]|#nv)$/i;

export function isMissing(cell: Cell): boolean {
  return typeof cell === 'string' && MISSING.test(cell);
}

const PLAIN = /^-?\d{1,15}(\.(\d{1,2}|\d{4,20}))?$/;

/** In a table, 3/5 is a date or a count. Only the fractions of an inch are numbers. */
const isInchFraction = (over: number, under: number): boolean =>
  over < under && [2, 4, 8, 16, 32, 64].includes(under);

/** Spreadsheets mark text as ="12.5" or '12.5, and a negative number as (3.5). */
const withoutSpreadsheetMarks = (text: string): string =>
  text.replace(/^="(.*)"$|^'(.*)$/, '$1$2').replace(/^\(([\d., ]+)\)$/, '-$1');

/** Nothing for a cell that is not a number as a whole: "12abc" and "1.2.3" are never 12 or 1.2. */
export function readNumber(cell: Cell): Reading | undefined {
  if (typeof cell === 'number') return { point: cell, comma: cell };
  if (PLAIN.test(cell)) {
    const value = Number(cell);
    return { point: value, comma: cell.includes('.') ? undefined : value };
  }
  if (cell.length > LONGEST_NUMBER || /^[a-z]/i.test(cell)) return undefined;
  const written = readWritten(withoutSpreadsheetMarks(withPlainGlyphs(cell)), isInchFraction);
  return written?.suffix && !written.unit ? undefined : written;
}

/** "1,234" and "1.234" have a value under either mark, a thousand times apart. */
export function isAmbiguous({ point, comma }: Reading): boolean {
  return point !== undefined && comma !== undefined && point !== comma;
}
