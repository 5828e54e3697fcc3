import Papa from 'papaparse';
import { unitSpelled } from '../../core/written-units';
import { readNumber } from './number';
import type { Delimiter } from './types';

const SAMPLE_CHARACTERS = 100_000;
const SAMPLE_LINES = 300;

/** In the order in which they win a tie. */
const CANDIDATES = ['\t', ';', '|', ','] as const;

const isNumber = (field: string): boolean => readNumber(field.trim()) !== undefined;

/** How many digits of a typical line end up in cells that are numbers. */
function digitsExplained(lines: readonly (readonly string[])[]): number {
  const counts = lines
    .filter((fields) => fields.some((field) => /\d/.test(field)))
    .map((fields) => fields.filter(isNumber).join('').replace(/\D/g, '').length)
    .sort((a, b) => a - b);
  return counts[Math.floor(counts.length / 2)] ?? 0;
}

/** "12,5" on each line is one column, unless a header such as "board,MOR" says that it is two. */
function isOneColumnWithCommas(lines: readonly string[]): boolean {
  const withComma = lines.filter((line) => line.includes(',') && !line.startsWith('"'));
  if (withComma.filter(isNumber).length <= withComma.length / 2) return false;
  const first = lines.findIndex(isNumber);
  const header = first > 0 ? (lines[first - 1] ?? '') : '';
  const [, second] = header.split(',');
  if (second === undefined || unitSpelled(second) !== undefined) return true;
  // "f_m,k (MPa)" goes on with a subscript, and "MOE,MOR (MPa)" with a second heading.
  return /^(\s|.,)|[([]/.test(second) && !/^\p{Lu}\p{L}{2}/u.test(second);
}

/** The delimiter under which most digits become numbers, so that decimal commas do not mislead. */
export function detectDelimiter(text: string): Delimiter {
  const lines = text
    .slice(0, SAMPLE_CHARACTERS)
    .split(/\r*\n/)
    .filter((line) => line.trim())
    .slice(0, SAMPLE_LINES);
  const sample = lines.join('\n');
  let best: { delimiter: Delimiter; digits: number } | undefined;
  for (const delimiter of CANDIDATES) {
    const { data } = Papa.parse<string[]>(sample, { delimiter, newline: '\n' });
    const splitting = data.filter((fields) => fields.length > 1).length;
    const withDigits = data.filter((fields) => fields.some((field) => /\d/.test(field))).length;
    if (splitting === 0 || splitting < withDigits / 2) continue;
    if (delimiter === ',' && isOneColumnWithCommas(lines)) continue;
    const digits = digitsExplained(data);
    if (!best || digits > best.digits) best = { delimiter, digits };
  }
  if (best) return best.delimiter;
  const words = lines.map((line) => line.trim().split(/\s+/));
  const aligned = words.filter((fields) => fields.length > 1).length > lines.length / 2;
  return aligned && digitsExplained(words) > digitsExplained(lines.map((line) => [line]))
    ? ' '
    : '';
}
