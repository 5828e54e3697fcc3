import { printParseErrorCode, visit, type JSONVisitor } from 'jsonc-parser';
import { InputError, messageOf } from '../core/input-error';
import { quote, type JsonObject } from '../core/validation/json-value';
import { decodeText } from './text';

/** Far beyond any file of ours, and far below what overflows the stack in a copy. */
const MAX_DEPTH = 32;

/** For a record or backup, which must hold whatever a design file may. */
export const CONTAINER_DEPTH = MAX_DEPTH + 3;

export function checkSize(bytes: number, limit: number, what: string): void {
  if (bytes > limit) throw new InputError(`${what} is over the limit of ${limit / 1e6} MB.`);
}

/** Slips of hand editing, by the text at which they show. */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/^\/[/*]|^#/, 'JSON cannot hold comments'],
  [/^['‘’“”„]/, 'JSON needs straight double quotes (")'],
  [/^-?(NaN|Infinity)/, 'JSON has no NaN or Infinity: give a number, or leave the field out'],
  [/^,\s*[\]}]/, 'JSON allows no comma before a closing bracket'],
];

function slipAt(text: string, offset: number): string | undefined {
  const from = text.slice(offset, offset + 200);
  return SLIPS.find(([pattern]) => pattern.test(from))?.[1];
}

/** Names the place of a syntax error, and of what JSON.parse lets pass: a repeated key, endless nesting. */
function checkSyntax(text: string, maxDepth: number): void {
  const open: Set<string>[] = [];
  const fail = (offset: number, cause: string): never => {
    const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
    const column = (lines.at(-1) ?? '').length + 1;
    throw new InputError(`Line ${lines.length}, column ${column}: ${cause}.`);
  };
  const begin = (offset: number): void => {
    if (open.push(new Set()) > maxDepth) fail(offset, `blocks nest over ${maxDepth} deep`);
  };
  const end = (): void => void open.pop();
  const visitor: JSONVisitor = {
    onObjectBegin: begin,
    onArrayBegin: begin,
    onObjectEnd: end,
    onArrayEnd: end,
    onObjectProperty(key, offset) {
      if (open.at(-1)?.has(key)) fail(offset, `${quote(key)} is given twice in one block`);
      open.at(-1)?.add(key);
    },
    onSeparator(_, offset) {
      const slip = slipAt(text, offset);
      if (slip) fail(offset, slip);
    },
    onError(code, offset, length) {
      const slip = slipAt(text, offset);
      if (!slip && text.slice(offset + length).trim() === '' && !text.trimEnd().endsWith('}')) {
        throw new InputError('The JSON breaks off before its end: it may have been cut short.');
      }
      const words = printParseErrorCode(code)
        .replace(/(?<=.)[A-Z]/g, ' $&')
        .toLowerCase();
      fail(offset, slip ?? `the JSON is not valid (${words})`);
    },
  };
  visit(text, visitor, { disallowComments: true });
}

export function parseJson(text: string, maxDepth = MAX_DEPTH): JsonObject {
  if (text.trim() === '') throw new InputError('The file is empty.');
  if (!/^(\{|\/[/*])/.test(text.trimStart())) {
    throw new InputError(
      'This is not a Glulam Layup file: it should be JSON that starts with "{". A table of test results opens under Grades and tests.',
    );
  }
  checkSyntax(text, maxDepth);
  return JSON.parse(text) as JsonObject;
}

/** The JSON object in a file, with a warning where its encoding had to be guessed. */
function decodeJson(bytes: Uint8Array, maxDepth?: number): [JsonObject, ...warnings: string[]] {
  const { text, encoding } = decodeText(bytes);
  if (encoding !== 'windows-1252') return [parseJson(text, maxDepth)];
  const guess = 'The file is not UTF-8, and was read as Windows-1252';
  try {
    return [parseJson(text, maxDepth), `${guess}: check the names in it.`];
  } catch (error) {
    throw new InputError(`${messageOf(error)} ${guess}: if it is text, save it as UTF-8.`);
  }
}

export function readJson<Opened extends { readonly warnings: readonly string[] }>(
  bytes: Uint8Array,
  fromJson: (json: JsonObject) => Opened,
  maxDepth?: number,
): Opened {
  const [json, ...warnings] = decodeJson(bytes, maxDepth);
  const opened = fromJson(json);
  return { ...opened, warnings: [...warnings, ...opened.warnings] };
}
