import { InputError } from '../../model/input-error';
import { decodeText } from '../text';
import { checkTableSize } from './limits';
import { readText, type TextOptions } from './read-text';
import { readXlsx } from './read-xlsx';
import type { Sheet } from './types';

const startsWith = (bytes: Uint8Array, ...mark: number[]): boolean =>
  mark.every((byte, index) => bytes[index] === byte);

/** A UTF-8 file with one line added in Windows-1252 is neither, so each line is read on its own. */
function textOf(bytes: Uint8Array): string {
  const { text, encoding } = decodeText(bytes);
  if (encoding !== 'windows-1252' || !/[ÂÃ][\xa0-\xbf]/.test(text)) return text;
  // In Windows-1252 a character is a byte, so the lines have the same lengths in both.
  return text.replace(/[^\r\n]+/g, (line, index: number) =>
    /[^\x20-\x7e\t]/.test(line)
      ? decodeText(bytes.subarray(index, index + line.length)).text
      : line,
  );
}

/** The sheets that hold anything. The content tells the format, whatever the file is called. */
export async function readSheets(
  bytes: Uint8Array,
  options: TextOptions = {},
): Promise<[Sheet, ...Sheet[]]> {
  checkTableSize(bytes.length);
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new InputError(
      'The file is an old XLS workbook, or has a password. Save it as XLSX or CSV without one.',
    );
  }
  const sheets = startsWith(bytes, 0x50, 0x4b, 3, 4)
    ? await readXlsx(bytes, options.onProgress)
    : [readText(textOf(bytes), options)];
  const [first, ...others] = sheets.filter((sheet) => sheet.rows.length > 0);
  if (!first) throw new InputError('The file is empty.');
  return [first, ...others];
}
