import { InputError, messageOf } from '../model/input-error';
import { decodeText } from './text';

export type JsonObject = Readonly<Record<string, unknown>>;

/** Far beyond any file of ours, and far below what overflows the stack in a copy. */
const MAX_DEPTH = 32;

/** For a record or backup, which must hold whatever a design file may. */
export const CONTAINER_DEPTH = MAX_DEPTH + 3;

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A user's value in a message: short, and on one line. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isJsonObject(value)) return 'a block';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
}

export function checkSize(bytes: number, limit: number, what: string): void {
  if (bytes > limit) throw new InputError(`${what} is over the limit of ${limit / 1e6} MB.`);
}

function placeOf(text: string, position: number): string {
  const before = text.slice(0, position).split(/\r\n|\r|\n/);
  return `Line ${before.length}, column ${(before.at(-1) ?? '').length + 1}`;
}

/** Where the string that opens at `start` closes; -1 if it never does. */
function closingQuote(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '"') return at;
  }
  return -1;
}

/** Slips of hand editing, by the text at which they show. */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/^\/[/*]|^#/, 'JSON cannot hold comments'],
  [/^['‘’“”„]/, 'JSON needs straight double quotes (")'],
  [/^NaN|^Infinity/, 'JSON has no NaN or Infinity: give a number, or leave the field out'],
  [/^,\s*[\]}]/, 'JSON allows no comma before a closing bracket'],
];

/** Finds what JSON.parse lets pass (a repeated key, endless nesting) or explains badly. */
function checkStructure(text: string, maxDepth: number): void {
  const open: Set<string>[] = [];
  const fail = (at: number, cause: string): never => {
    throw new InputError(`${placeOf(text, at)}: ${cause}.`);
  };
  const marks = /["[\]{}'‘’“”„/#]|NaN|Infinity|,(?=\s{0,200}[\]}])/g;
  const colon = /\s*:/y;
  for (let mark; (mark = marks.exec(text));) {
    const { 0: char, index } = mark;
    if (char === '{' || char === '[') {
      if (open.push(new Set()) > maxDepth) fail(index, `blocks nest over ${maxDepth} deep`);
    } else if (char === '}' || char === ']') {
      open.pop();
    } else if (char === '"') {
      const end = closingQuote(text, index);
      if (end < 0) break;
      marks.lastIndex = colon.lastIndex = end + 1;
      if (!colon.test(text)) continue;
      const key = text.slice(index + 1, end);
      if (open.at(-1)?.has(key)) fail(index, `${quote(key)} is given twice in one block`);
      open.at(-1)?.add(key);
    } else {
      const slip = SLIPS.find(([pattern]) => pattern.test(text.slice(index, index + 202)));
      if (slip) fail(index, slip[1]);
    }
  }
  if (open.length > 0 && !/}\s*$/.test(text.slice(-200))) {
    throw new InputError('The JSON breaks off before its end: it may have been cut short.');
  }
}

export function parseJson(text: string, maxDepth = MAX_DEPTH): JsonObject {
  if (text.trim() === '') throw new InputError('The file is empty.');
  if (!/^(\{|\/[/*])/.test(text.trimStart())) {
    throw new InputError(
      'This is not a Glulam Layup file: it should be JSON that starts with "{".',
    );
  }
  checkStructure(text, maxDepth);
  try {
    return JSON.parse(text) as JsonObject;
  } catch (error) {
    const cause = messageOf(error).replace(/\s+/g, ' ');
    const [, words, position] = /^(.*?)(?: in JSON)? at position (\d+)/.exec(cause) ?? [];
    if (position === undefined) throw new InputError(`The JSON is not valid: ${cause}.`);
    throw new InputError(`${placeOf(text, Number(position))}: the JSON is not valid (${words}).`);
  }
}

/** The JSON object in a file, with a warning where its encoding had to be guessed. */
export function decodeJson(
  bytes: Uint8Array,
  maxDepth?: number,
): { json: JsonObject; warnings: string[] } {
  const { text, encoding } = decodeText(bytes);
  if (encoding !== 'windows-1252') return { json: parseJson(text, maxDepth), warnings: [] };
  const guess = 'The file is not UTF-8, and was read as Windows-1252';
  try {
    return { json: parseJson(text, maxDepth), warnings: [`${guess}: check the names in it.`] };
  } catch (error) {
    throw new InputError(`${messageOf(error)} ${guess}: if it is text, save it as UTF-8.`);
  }
}
