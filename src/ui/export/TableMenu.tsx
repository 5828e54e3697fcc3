import type { ReactNode } from 'react';
import type { TableRows } from '../../files/table-writer';
import { messageOf } from '../../model/input-error';
import { notify } from '../../state/notices';
import { Menu } from '../controls/Menu';
import type { TableFormat } from './table';

interface Props {
  /** Of the file, without an extension. */
  readonly name: string;
  /** Called when the user saves. The first row is the header. */
  readonly rows: () => TableRows;
  /** The button's text. Absent: an icon. */
  readonly label?: string;
  readonly disabled?: boolean;
}

/** Saves a table as CSV or XLSX. The writers load on demand. */
export function TableMenu({ name, rows, label, disabled }: Props): ReactNode {
  const save = async (format: TableFormat): Promise<void> => {
    try {
      const table = rows();
      (await import('./table')).saveTable(table, name, format);
    } catch (error) {
      notify({ tone: 'error', text: `The table was not saved. ${messageOf(error)}` });
    }
  };
  const items = (['csv', 'xlsx'] as const).map((format) => ({
    label: `Save as ${format.toUpperCase()}`,
    onSelect: () => void save(format),
    disabled,
  }));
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
