import type { ReactNode } from 'react';
import type { GroupSummary } from '../../core/test-data/describe';
import type { Overview } from '../../test-data/evaluate';
import { labelKey } from '../../files/table/select';
import type { KindId } from '../../test-data/kinds';
import type { Quantity } from '../../core/units';
import { changeImport, useImportSession, type Preview } from '../../state/test-data';
import { Button } from '../controls/Button';
import { DataTable, type Column } from '../controls/DataTable';
import { Select } from '../controls/Select';
import { groupOptions } from './RowFilters';

interface Props {
  readonly kind: KindId;
  readonly preview: Preview;
  readonly overview: Overview;
}

/** The first property by the values of a column, each of which can become the filter. */
export function GroupComparison({ kind, preview, overview }: Props): ReactNode {
  const { groupBy, filters = [] } = useImportSession(kind);
  const [described] = overview.descriptions;
  const options = groupOptions(preview.columns).filter(
    ({ value }) => (preview.columns[Number(value)]?.values?.length ?? 0) <= preview.rowCount / 3,
  );
  if (!described || options.length === 0) return null;

  const keepOnly = (column: number, name: string): void => {
    const value =
      preview.columns[column]?.values?.find((known) => labelKey(known) === labelKey(name)) ?? name;
    changeImport(kind, {
      groupBy: undefined,
      filters: [...filters.filter((filter) => filter.column !== column), { column, value }],
    });
  };
  const figure = (
    id: 'mean' | 'cov' | 'limit',
    header: string,
    quantity: Quantity,
  ): Column<GroupSummary> => ({
    header,
    quantity,
    sortBy: ({ figures }) => figures?.[id],
    cell: ({ figures }) => figures?.[id] ?? 'too few',
  });
  const columns: Column<GroupSummary>[] = [
    {
      header: 'Group',
      sortBy: ({ name }) => name,
      cell: ({ name }) => name.slice(0, 60) || '(empty)',
    },
    { header: 'Results', numeric: true, sortBy: ({ n }) => n, cell: ({ n }) => n },
    figure('mean', 'Mean', described.quantity),
    figure('cov', 'COV', 'share'),
    figure('limit', '5 % value, lognormal', described.quantity),
    {
      header: 'Filter',
      cell: ({ name }) =>
        name &&
        groupBy !== undefined && (
          <Button
            variant="link"
            aria-label={`Use only ${name}`}
            onClick={() => keepOnly(groupBy, name)}
          >
            Use only
          </Button>
        ),
    },
  ];
  return (
    <>
      <div className="row">
        <Select
          label="Compare groups by"
          labelAt="beside"
          options={[{ value: 'none', label: 'No grouping' }, ...options]}
          value={String(groupBy ?? 'none')}
          onChange={(value) =>
            changeImport(kind, { groupBy: value === 'none' ? undefined : Number(value) })
          }
        />
      </div>
      {overview.groups.length > 0 && (
        <DataTable
          label={`${described.label} by group`}
          rows={overview.groups}
          columns={columns}
          maxHeight={360}
        />
      )}
    </>
  );
}
