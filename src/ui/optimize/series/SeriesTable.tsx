import { useMemo, type ReactNode } from 'react';
import type { SeriesRow } from '../../../optimizer/series';
import type { TableRows } from '../../../files/table-writer';
import { unitOf, type Quantity, type UnitSystem } from '../../../core/units';
import { openInDesigner } from '../../../state/optimize/cheapest';
import type { MadeSeries } from '../../../state/optimize/series';
import { useUnits } from '../../../state/settings';
import { Button } from '../../controls/Button';
import { Card } from '../../controls/Card';
import { DataTable, type Column } from '../../controls/DataTable';
import { TableMenu } from '../../export/TableMenu';
import { Shown } from '../Shown';
import { costLabel, exported, heading, shownCost, unbroken, zoneTexts } from '../text';
import { governs, remarkOn, zoneNames } from './labels';
import styles from './series.module.css';

/** A column of both the table and its export. */
interface Entry {
  readonly label: string;
  /** Under the label, where there is no unit. */
  readonly detail?: string;
  /** Absent: text. */
  readonly quantity?: Quantity | 'price';
  /** Some of its values rest on an estimate. */
  readonly estimated?: boolean;
  /** It tells of the plant's prices. */
  readonly isCost?: boolean;
  readonly valueOf: (row: SeriesRow) => number | string | undefined;
}

function entriesOf(series: MadeSeries, units: UnitSystem): Entry[] {
  const { kind, rule, rows, governing } = series;
  const names = zoneNames(rule);
  const byRule = rule.zones.map((zone, index): Entry => ({
    label: zone.grade,
    detail: names[index],
    quantity: 'count',
    valueOf: (row) => row.counts?.[index],
  }));
  const layup: Entry = {
    label: 'Layup, from the bottom',
    valueOf: (row) => row.design && zoneTexts(row.design).join(', '),
  };
  const saving: Entry = {
    label: 'Saving against your layup',
    isCost: true,
    quantity: 'share',
    valueOf: (row) => row.saving ?? undefined,
  };
  return [
    { label: 'Laminations', quantity: 'count', valueOf: (row) => row.laminations },
    { label: 'Depth', quantity: 'length', valueOf: (row) => row.depth },
    ...(kind === 'rule' ? byRule : [layup]),
    ...governing.map(({ key, label, kind: sort, quantity, estimated }): Entry => ({
      label,
      quantity: sort === 'class' ? undefined : quantity,
      estimated,
      valueOf: (row) => {
        const found = row.values.find((value) => value.key === key);
        return found && (found.value ?? 'No class');
      },
    })),
    {
      label: costLabel(
        rows.some((row) => row.example),
        units,
      ),
      quantity: 'price',
      isCost: true,
      valueOf: (row) => shownCost(row.cost, units),
    },
    ...(kind === 'rule' ? [] : [saving]),
    { label: 'Remark', valueOf: (row) => remarkOn(series, row) },
  ];
}

const unitQuantity = ({ quantity }: Entry): Quantity =>
  quantity === undefined || quantity === 'price' ? 'ratio' : quantity;

function exportRows(entries: readonly Entry[], series: MadeSeries, units: UnitSystem): TableRows {
  const headings = entries.map((entry) => {
    const label = [entry.label, entry.detail, entry.estimated && 'estimated'].filter(Boolean);
    return heading(label.join(', '), unitQuantity(entry), units);
  });
  const cells = (row: SeriesRow) =>
    entries.map((entry) => exported(entry.valueOf(row), unitQuantity(entry), units));
  return [headings, ...series.rows.map(cells)];
}

function columnOf(entry: Entry, units: UnitSystem): Column<SeriesRow> {
  const { label, detail, quantity, estimated, valueOf } = entry;
  const unit = [estimated && 'est.', detail ?? unitOf(unitQuantity(entry), units).label];
  return {
    header: detail ? unbroken(label) : label,
    unit: unit.filter(Boolean).join(' '),
    numeric: quantity !== undefined,
    cell: (row) => {
      const value = valueOf(row);
      if (typeof value === 'string' && value.length > 12) {
        return (
          <span className={styles.long}>
            {value.includes('×') ? value.split(', ').map(unbroken).join(', ') : value}
          </span>
        );
      }
      return value !== undefined && <Shown value={value} quantity={quantity ?? 'count'} bare />;
    },
  };
}

/** In place of the first entry: the count opens its layup. */
const COUNT: Column<SeriesRow> = {
  header: 'Laminations',
  numeric: true,
  cell: ({ design, laminations }) =>
    design ? (
      <Button
        variant="link"
        aria-label={`Open ${laminations} laminations in the designer`}
        onClick={() => openInDesigner(design)}
      >
        {laminations}
      </Button>
    ) : (
      laminations
    ),
};

export function SeriesTable({ series }: { readonly series: MadeSeries }): ReactNode {
  const units = useUnits();
  const entries = useMemo(() => entriesOf(series, units), [series, units]);
  const columns = useMemo(
    () => [COUNT, ...entries.slice(1).map((entry) => columnOf(entry, units))],
    [entries, units],
  );
  const rows = (withCosts: boolean): TableRows => {
    const kept = entries.filter(({ isCost }) => withCosts || !isCost);
    return exportRows(kept, series, units);
  };
  const save = <TableMenu name="Depth series" label="Export" rows={rows} hasCosts />;
  return (
    <Card title="Every depth" actions={save}>
      <DataTable
        label="Depth series"
        className={styles.table}
        rows={series.rows}
        columns={columns}
        isMarked={(row) => governs(series, row)}
        maxHeight={560}
      />
      <p className="muted small">Select a count to open that layup.</p>
    </Card>
  );
}
