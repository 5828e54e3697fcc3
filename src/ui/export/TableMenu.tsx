import type { ReactNode } from 'react';
import type { TableRows } from '../../files/table-writer';
import { attempt } from '../../state/notices';
import { Menu } from '../controls/Menu';
import { saveTable, TABLE_FORMATS } from './table';

interface Props {
  /** Of the file, without an extension. */
  readonly name: string;
  /** Called when the user saves. The first row is the header. */
  readonly rows: () => TableRows;
  /** The same table for a customer, if `rows` holds costs. */
  readonly withoutCosts?: () => TableRows;
  /** The button's text. Absent: an icon. */
  readonly label?: string;
  readonly disabled?: boolean;
}

/** Saves a table as CSV or XLSX. */
export function TableMenu({ name, rows, withoutCosts, label, disabled }: Props): ReactNode {
  const itemsFor = (getRows: () => TableRows, action: string) =>
    TABLE_FORMATS.map((format) => ({
      label: `${action} as ${format.toUpperCase()}`,
      onSelect: () =>
        attempt('The table was not saved.', async () => saveTable(getRows(), name, format)),
      disabled,
    }));
  const items = [
    ...itemsFor(rows, 'Save'),
    ...(withoutCosts ? itemsFor(withoutCosts, 'Save without costs') : []),
  ];
  const look = label ? {} : ({ icon: 'download', variant: 'quiet' } as const);
  return (
    <Menu
      label={label ?? `Save the table: ${name}`}
      className="screen-only"
      items={items}
      {...look}
    />
  );
}
