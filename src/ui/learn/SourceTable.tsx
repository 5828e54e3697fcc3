import type { ReactNode } from 'react';
import { classes } from '../controls/classes';
import { DataTable, type Column } from '../controls/DataTable';
import { RichText } from '../controls/RichText';
import type { Series } from './series';

interface Props<Key extends string> {
  readonly label: string;
  readonly series: readonly Series<Key>[];
  readonly values: readonly { readonly header: string; readonly text: (key: Key) => string }[];
  /** What each source takes into account, with its clause. */
  readonly notes: Readonly<Record<Key, string>>;
  readonly stale: boolean;
}

/** The dots of the charts as figures. */
export function SourceTable<Key extends string>(props: Props<Key>): ReactNode {
  const columns: Column<Series<Key>>[] = [
    {
      header: props.label,
      cell: ({ key, label }) => (
        <>
          <RichText text={label} />
          <div className="muted small">
            <RichText text={props.notes[key]} />
          </div>
        </>
      ),
    },
    ...props.values.map(({ header, text }) => ({
      header,
      numeric: true,
      cell: ({ key }: Series<Key>) => <RichText text={text(key)} />,
    })),
  ];
  return (
    <DataTable
      label={props.label}
      rows={props.series}
      columns={columns}
      className={classes(props.stale && 'stale')}
    />
  );
}
