import type { ReactNode } from 'react';
import type { TableRows } from '../../files/table-writer';
import { attempt } from '../../state/notices';
import { Menu } from '../controls/Menu';
import { saveTable, TABLE_FORMATS } from './table';

interface Props {
  /** Of the file, without an extension. */
  readonly name: string;
  /** Called when the user saves. The first row is the header. */
  readonly rows: (withCosts: boolean) => TableRows;
  /** It can also be saved without them, for a customer. */
  readonly hasCosts?: boolean;
  /** The button's text. Absent: an icon. */
  readonly label?: string;
  readonly disabled?: boolean;
}

/** Saves a table as CSV or XLSX. */
export function TableMenu({ name, rows, hasCosts, label, disabled }: Props): ReactNode {
  const itemsFor = (action: string, withCosts: boolean) =>
    TABLE_FORMATS.map((format) => ({
      label: `${action} as ${format.toUpperCase()}`,
      onSelect: () =>
        attempt('The table was not saved.', async () => saveTable(rows(withCosts), name, format)),
      disabled,
    }));
  const items = [
    ...itemsFor('Save', true),
    ...(hasCosts ? itemsFor('Save without costs', false) : []),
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
