import {
  createColumnHelper,
  createSortedRowModel,
  rowSortingFeature,
  sortFn_alphanumeric,
  sortFn_basic,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { useMemo, type ComponentProps, type ReactNode } from 'react';
import { formatValue } from '../../core/format';
import { unitOf, type Quantity } from '../../core/units';
import { useUnits } from '../../state/settings';
import { classes } from './classes';
import styles from './DataTable.module.css';
import { RichText } from './RichText';
import { ScrollFrame } from './ScrollFrame';

export interface Column<Row> {
  /** Needed only where columns come and go. */
  readonly id?: string;
  /** A string is set as RichText. */
  readonly header: ReactNode;
  /** Makes it numeric, with the unit under the header. A cell that is a number is converted. */
  readonly quantity?: Quantity;
  /** Under the header. */
  readonly unit?: string;
  readonly cell: (row: Row) => ReactNode;
  /** Set to the right. Numbers sort by size; other columns as text, with T8 before T10. */
  readonly numeric?: boolean;
  /** Given: the column sorts. Rows without a value go last. */
  readonly sortBy?: (row: Row) => number | string | undefined;
}

interface Props<Row> {
  /** Read out, not shown. */
  readonly label: string;
  readonly rows: readonly Row[];
  readonly columns: readonly Column<Row>[];
  readonly rowKey?: (row: Row, index: number) => string;
  /** A highlighted row. Mark it in its text too. */
  readonly isMarked?: (row: Row) => boolean;
  readonly rowProps?: (row: Row) => ComponentProps<'tr'>;
  /** Scrolls under its header past this height. */
  readonly maxHeight?: number | string;
  readonly className?: string;
}

const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() });
const ORDERS = { asc: 'ascending', desc: 'descending' } as const;

export function DataTable<Row extends object>(props: Props<Row>): ReactNode {
  const { label, rows, rowKey, isMarked, rowProps, maxHeight } = props;
  const units = useUnits();
  const columns = useMemo(
    () =>
      props.columns.map((column, index) => ({
        id: String(index),
        ...(column.quantity && { numeric: true, unit: unitOf(column.quantity, units).label }),
        ...column,
      })),
    [props.columns, units],
  );
  const definitions = useMemo(() => {
    const helper = createColumnHelper<typeof features, Row>();
    return columns.map(({ id, numeric, sortBy }) =>
      helper.accessor((row): unknown => sortBy?.(row), {
        id,
        enableSorting: sortBy !== undefined,
        sortFn: numeric ? sortFn_basic : sortFn_alphanumeric,
        sortUndefined: 'last',
        sortDescFirst: false,
      }),
    );
  }, [columns]);
  const table = useTable({ features, columns: definitions, data: rows, getRowId: rowKey });

  const heading = ({ id, header, unit, numeric, sortBy }: (typeof columns)[number]): ReactNode => {
    const column = table.getColumn(id);
    const order = column?.getIsSorted();
    const text = typeof header === 'string' ? <RichText text={header} /> : header;
    return (
      <th
        key={id}
        scope="col"
        className={classes(numeric && styles.numeric)}
        aria-sort={order ? ORDERS[order] : undefined}
      >
        {sortBy ? (
          <button type="button" className={styles.sort} onClick={() => column?.toggleSorting()}>
            {text}
          </button>
        ) : (
          text
        )}
        {unit && <span className={styles.unit}> {unit}</span>}
      </th>
    );
  };

  const content = ({ cell, quantity }: Column<Row>, row: Row): ReactNode => {
    const value = cell(row);
    return quantity && typeof value === 'number' ? formatValue(value, quantity, units) : value;
  };

  return (
    <ScrollFrame aria-label={label} className={props.className} style={{ maxHeight }}>
      <table className={styles.table} aria-label={label}>
        <thead>
          <tr>{columns.map(heading)}</tr>
        </thead>
        <tbody>
          {table.getRowModel().rows.map(({ id, original }) => (
            <tr key={id} data-marked={isMarked?.(original) || undefined} {...rowProps?.(original)}>
              {columns.map((column) => (
                <td key={column.id} className={classes(column.numeric && styles.numeric)}>
                  {content(column, original)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </ScrollFrame>
  );
}
