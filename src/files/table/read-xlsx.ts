import { strFromU8, Unzip, UnzipInflate, unzipSync, zipSync, type Unzipped } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { InputError } from '../../model/input-error';
import { sumOf } from '../../model/numbers';
import { checkTableSize, MAX_SHEET_ROWS, tooManyRows } from './limits';
import type { Cell, Sheet } from './types';

/** Deflate expands at most a thousandfold, so the limit is passed by 16 MB at worst. */
const CHUNK_BYTES = 16_384;
const LAST_SPREADSHEET_ROW = 1_048_576;
/** The parser fills the whole rectangle from A1 to the farthest cell. */
const MAX_RECTANGLE = 25_000_000;

const isXml = (name: string): boolean => /\.(xml|rels)$/i.test(name);

/** Counts the bytes that really come out, since an archive can understate its sizes. */
function checkUnpackedSize(bytes: Uint8Array): void {
  let unpacked = 0;
  const archive = new Unzip((file) => {
    file.ondata = (_, chunk: Uint8Array | null) => (unpacked += chunk?.length ?? 0);
    if (isXml(file.name)) file.start();
  });
  archive.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    archive.push(bytes.subarray(start, start + CHUNK_BYTES), start + CHUNK_BYTES >= bytes.length);
    checkTableSize(unpacked, 'unpacks to');
  }
}

function unpack(bytes: Uint8Array): Unzipped {
  checkUnpackedSize(bytes);
  let declared = 0;
  return unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      checkTableSize((declared += originalSize), 'unpacks to');
      return isXml(name);
    },
  });
}

/** Cells from A1 to the last row and column that hold a value. */
function rectangleOf(xml: string): number {
  let rows = 0;
  let columns = 0;
  for (const [, row] of xml.matchAll(/<(?:\w+:)?row\b[^<>]*?\br=["'](\d+)/g)) {
    if (Number(row) > LAST_SPREADSHEET_ROW) throw tooManyRows();
  }
  const filledCell = /<(?:\w+:)?c\b[^<>]*?\br=["']([A-Z]+)(\d+)["'][^<>]*(?<!\/)>/g;
  for (const [, letters = '', row] of xml.matchAll(filledCell)) {
    const column = letters
      .split('')
      .reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0);
    columns = Math.max(columns, column);
    rows = Math.max(rows, Number(row));
  }
  if (rows > LAST_SPREADSHEET_ROW) throw tooManyRows();
  return rows * columns;
}

function checkWorkbook(files: Unzipped): void {
  if (!files['xl/workbook.xml']) {
    throw new InputError('The file is not an XLSX workbook. Save the table as XLSX or CSV.');
  }
  const cells = sumOf(Object.values(files), (file) => rectangleOf(strFromU8(file)));
  if (cells > MAX_RECTANGLE) {
    throw new InputError(
      `The workbook spreads over more than ${MAX_RECTANGLE / 1e6} million cells, which is the limit. Delete stray cells far from the table.`,
    );
  }
}

function toCell(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (typeof value === 'string' || typeof value === 'boolean') return String(value).trim();
  // A result that the spreadsheet took for a date stays a date, and so is not read as a number.
  return value instanceof Date ? (value.toJSON()?.slice(0, 10) ?? '') : '';
}

export async function readXlsx(
  bytes: Uint8Array,
  onProgress?: (fraction: number) => void,
): Promise<Sheet[]> {
  try {
    const files = unpack(bytes);
    onProgress?.(0.2);
    checkWorkbook(files);
    onProgress?.(0.4);
    // Stored without compression, the parser reads just what was checked, and starts no worker.
    const sheets = await readXlsxFile(zipSync(files, { level: 0 }).buffer);
    onProgress?.(0.9);
    return sheets.map(({ sheet, data }) => {
      const rows = data
        .map((values, index) => ({ number: index + 1, cells: values.map(toCell) }))
        .filter((row) => row.cells.some((cell) => cell !== ''));
      if (rows.length > MAX_SHEET_ROWS) throw tooManyRows();
      return { name: sheet, rows };
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('The workbook is damaged or cut off. Save it again as XLSX or CSV.', {
      cause: error,
    });
  }
}
