import type { ReactNode } from 'react';
import type { Cell, Delimiter, Row } from '../../files/table/types';
import type { KindId } from '../../test-data/kinds';
import { reread, type Preview, type Source } from '../../state/test-data';
import { DataTable, type Column } from '../controls/DataTable';
import { NumberInput } from '../controls/NumberInput';
import { Select } from '../controls/Select';
import styles from './test-data.module.css';

const MOST_COLUMNS = 60;
const HEADER_ROWS = { quantity: 'count', min: 0, max: 1_048_576, integer: true } as const;
const DELIMITERS: readonly (readonly [Delimiter, string])[] = [
  [',', 'Comma'],
  [';', 'Semicolon'],
  ['\t', 'Tab'],
  ['|', 'Bar'],
  [' ', 'Spaces'],
  ['', 'None: one column'],
];

const cellText = (cell: Cell = ''): string =>
  typeof cell === 'number' ? String(Number(cell.toPrecision(7))) : cell.slice(0, 40);

export function TablePreview({ preview }: { readonly preview: Preview }): ReactNode {
  const columns: Column<Row>[] = [
    { header: 'Row', numeric: true, cell: (row) => <span className="muted">{row.number}</span> },
    ...preview.columns.slice(0, MOST_COLUMNS).map(({ name, unit, typical }, index) => ({
      header: <span>{name.slice(0, 40)}</span>,
      unit: unit && !name.includes(unit.label) ? unit.label : undefined,
      numeric: typical !== undefined,
      cell: (row: Row) => cellText(row.cells[index]),
    })),
  ];
  return (
    <DataTable
      label="The first rows"
      className={styles.preview}
      rows={preview.firstRows}
      columns={columns}
    />
  );
}

interface OptionsProps {
  readonly kind: KindId;
  readonly source: Source;
  readonly preview: Preview;
}

/** What the reader found out, for the user to overrule. */
export function ReadingOptions({ kind, source, preview }: OptionsProps): ReactNode {
  return (
    <div className="row">
      {preview.sheets.length > 1 && (
        <Select
          label="Sheet"
          labelAt="beside"
          options={preview.sheets.map((label, index) => ({ value: String(index), label }))}
          value={String(preview.sheet)}
          onChange={(sheet) =>
            reread(kind, { ...source, sheet: Number(sheet), headerRow: undefined })
          }
        />
      )}
      <NumberInput
        label="Headings in row"
        labelAt="beside"
        help="0 if there are none."
        digits={4}
        range={HEADER_ROWS}
        value={source.headerRow ?? preview.headerRow}
        onChange={(headerRow) => reread(kind, { ...source, headerRow })}
      />
      {preview.delimiter !== undefined && (
        <Select
          label="Separator"
          labelAt="beside"
          options={DELIMITERS.map(([, label]) => ({ value: label, label }))}
          value={DELIMITERS.find(([mark]) => mark === (source.delimiter ?? preview.delimiter))?.[1]}
          onChange={(chosen) =>
            reread(kind, {
              ...source,
              delimiter: DELIMITERS.find(([, label]) => label === chosen)?.[0],
            })
          }
        />
      )}
    </div>
  );
}
