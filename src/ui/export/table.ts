import type { TableRows } from '../../files/table-writer';
import { download } from './download';

export const TABLE_FORMATS = ['csv', 'xlsx'] as const;
type Format = (typeof TABLE_FORMATS)[number];

const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

/** The first row is the header. `name` has no extension. The writers load on demand. */
export async function saveTable(rows: TableRows, name: string, format: Format): Promise<void> {
  const { writeCsv, writeXlsx } = await import('../../files/table-writer');
  const data =
    format === 'csv'
      ? new Blob([writeCsv(rows)], { type: 'text/csv;charset=utf-8' })
      : new Blob([writeXlsx(rows)], { type: XLSX_TYPE });
  download(data, `${name}.${format}`);
}
