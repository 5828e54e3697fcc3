import type { ReactNode } from 'react';
import type { Filter } from '../../files/table/select';
import type { ColumnProfile } from '../../files/table/suggest';
import { Button } from '../controls/Button';
import { Select, type Option } from '../controls/Select';
import { columnOptions } from './RoleRow';
import styles from './test-data.module.css';

/** The columns with few enough different values to be groups. */
export const groupOptions = (columns: readonly ColumnProfile[]): Option[] =>
  columnOptions(columns).filter((_, index) => columns[index]?.values?.length);

interface Props {
  readonly columns: readonly ColumnProfile[];
  readonly filters: readonly Filter[];
  readonly onChange: (filters: readonly Filter[]) => void;
}

export function RowFilters({ columns, filters, onChange }: Props): ReactNode {
  const options = groupOptions(columns);
  if (options.length === 0) return null;
  const put = (at: number, column: number, value = columns[column]?.values?.[0] ?? ''): void =>
    onChange(filters.toSpliced(at, 1, { column, value }));
  const shown = filters.length < 3 ? [...filters, undefined] : filters;
  return shown.map((filter, at) => (
    <div key={at} className={styles.filter}>
      <Select
        label={at === 0 ? 'Use only rows where' : 'and where'}
        options={options}
        value={filter && String(filter.column)}
        placeholder={at === 0 ? 'All rows are used' : 'No further filter'}
        onChange={(column) => put(at, Number(column))}
      />
      {filter && (
        <>
          <Select
            label="is"
            options={(columns[filter.column]?.values ?? []).map((value) => ({
              value,
              label: value.slice(0, 60),
            }))}
            value={filter.value}
            onChange={(value) => put(at, filter.column, value)}
          />
          <Button
            variant="quiet"
            icon="close"
            aria-label="Remove this filter"
            onClick={() => onChange(filters.toSpliced(at, 1))}
          />
        </>
      )}
    </div>
  ));
}

/** "Quality = 2" */
export function describeFilters(
  columns: readonly ColumnProfile[],
  filters: readonly Filter[] = [],
): string[] {
  return filters.map(
    ({ column, value }) => `${columns[column]?.name.slice(0, 60)} = ${value.slice(0, 60)}`,
  );
}
