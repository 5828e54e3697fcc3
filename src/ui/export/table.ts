import { writeCsv, writeXlsx, type TableRows } from '../../files/table-writer';
import { download } from './download';

export type TableFormat = 'csv' | 'xlsx';

const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

/** The first row is the header. `name` has no extension. */
export function saveTable(rows: TableRows, name: string, format: TableFormat): void {
  const data =
    format === 'csv'
      ? new Blob([writeCsv(rows)], { type: 'text/csv;charset=utf-8' })
      : new Blob([writeXlsx(rows)], { type: XLSX_TYPE });
  download(data, `${name}.${format}`);
}
