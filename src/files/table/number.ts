import { unitSpelled, type ColumnUnit } from '../../model/test-data/column-units';
import type { Cell } from './types';

/** What a cell is worth under each decimal mark. At least one of the two is set. */
export interface Reading {
  readonly point?: number;
  readonly comma?: number;
  /** Written after the number. */
  readonly unit?: ColumnUnit;
}

const MISSING =
  /^(|#?n\/?a|n\.\s?[ad]\.?|nd|k\.\s?a\.|nan|null|nil|none|missing|\\n|<na>|[-–—.?]+|#[a-z/0 ]+[!?]|#nv)$/i;

export function isMissing(cell: Cell): boolean {
  return typeof cell === 'string' && MISSING.test(cell);
}

/** Thousands come in threes, or in the Indian manner, with one kind of separator throughout. */
const pattern = (decimal: string, group: string): RegExp =>
  new RegExp(
    `^([+-]?)(\\d*|[1-9]\\d{0,2}([${group} '])(?:\\d{3}\\3)*\\d{3}|[1-9]\\d?(?:,\\d\\d)+,\\d{3})(?:[${decimal}](\\d*))?(e[+-]?\\d+)?$`,
    'i',
  );
const POINT = pattern('.', ',');
const COMMA = pattern(',', '.');
const PLAIN = /^-?\d{1,15}(\.(\d{1,2}|\d{4,20}))?$/;
const INCH_FRACTION = /^(?:(\d+)[ -])?(\d{1,2})\/(2|4|8|16|32|64)$/;

function readWith(convention: RegExp, text: string): number | undefined {
  const [, sign = '', whole = '', , decimals = '', exponent = ''] = convention.exec(text) ?? [];
  if (!whole && !decimals) return undefined;
  const value = Number(`${sign}0${whole.replace(/\D/g, '')}.${decimals}0${exponent}`);
  return Number.isFinite(value) ? value : undefined;
}

function readDigits(text: string): Reading | undefined {
  const [, whole = 0, over, under] = INCH_FRACTION.exec(text) ?? [];
  if (Number(over) < Number(under)) {
    const value = Number(whole) + Number(over) / Number(under);
    return { point: value, comma: value };
  }
  const point = readWith(POINT, text);
  const comma = readWith(COMMA, text);
  return point === undefined && comma === undefined ? undefined : { point, comma };
}

/** Undoes what spreadsheets and word processors do to a typed number. */
function tidy(text: string): string {
  return text
    .replace(/[０-９．，－＋]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^="(.*)"$|^'(.*)$/, '$1$2')
    .replace(/\s+/g, ' ')
    .replace(/’/g, "'")
    .replace(/[−–]/g, '-')
    .replace(/^\(([\d., ]+)\)$/, '-$1');
}

/** Nothing for a cell that is not a number as a whole: "12abc" and "1.2.3" are never 12 or 1.2. */
export function readNumber(cell: Cell): Reading | undefined {
  if (typeof cell === 'number') return { point: cell, comma: cell };
  if (PLAIN.test(cell)) {
    const value = Number(cell);
    return { point: value, comma: cell.includes('.') ? undefined : value };
  }
  if (cell.length > 60) return undefined;
  const text = tidy(cell);
  const bare = readDigits(text);
  if (bare) return bare;
  const [, digits = '', suffix = ''] = /^([^a-z%"]*\d) ?([a-z%"].*)$/i.exec(text) ?? [];
  const unit = unitSpelled(suffix);
  const reading = unit && readDigits(digits);
  return reading && { ...reading, unit };
}

/** "1,234" and "1.234" have a value under either mark, a thousand times apart. */
export function isAmbiguous({ point, comma }: Reading): boolean {
  return point !== undefined && comma !== undefined && point !== comma;
}
