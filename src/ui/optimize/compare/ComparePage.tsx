import { useMemo, type ReactNode } from 'react';
import type { ComparisonRow } from '../../../optimizer/comparison-row';
import type { TableRows } from '../../../files/table-writer';
import { unitOf, type UnitSystem } from '../../../core/units';
import {
  MAX_COMPARED,
  pickCompared,
  useChoices,
  useComparison,
  type Choice,
} from '../../../state/optimize/compare';
import { testRows } from '../../../state/optimize/strength-tests';
import type { StockedDesign } from '../../../state/optimize/stock';
import { sharedRun, useStrengthTests } from '../../../state/optimize/strength-tests';
import { useUnits } from '../../../state/settings';
import { Card } from '../../controls/Card';
import { Select } from '../../controls/Select';
import { SlotStatus } from '../../controls/SlotStatus';
import { TableMenu } from '../../export/TableMenu';
import { exported, heading } from '../text';
import { Unpriced } from '../Unpriced';
import styles from './compare.module.css';
import { ComparisonTable } from './ComparisonTable';
import { Distributions } from './Distributions';

function exportRows(
  picked: readonly Choice[],
  rows: readonly ComparisonRow[],
  units: UnitSystem,
): TableRows {
  const lines = rows.map(({ group, label, quantity, cells }) => {
    const held = quantity === 'price' ? 'ratio' : quantity;
    const name = cells.some((cell) => cell.estimated) ? `${label}, estimated` : label;
    const values = cells.map(({ value }) =>
      exported(value === null ? 'No class' : value, held, units),
    );
    return [group, heading(name, held, units), ...values];
  });
  return [['Group', 'Value', ...picked.map((choice) => choice.label)], ...lines];
}

function withShownPrices(row: ComparisonRow, example: boolean, units: UnitSystem): ComparisonRow {
  if (!row.per) return row;
  const { label, size } = unitOf(row.per, units);
  return {
    ...row,
    group: example ? 'Cost at example prices' : row.group,
    label: label.replace('per', 'Per'),
    cells: row.cells.map((cell) =>
      typeof cell.value === 'number' ? { ...cell, value: cell.value / size } : cell,
    ),
  };
}

export function ComparePage({ design }: { readonly design: StockedDesign }): ReactNode {
  const units = useUnits();
  const { all, picked } = useChoices(design);
  const designs = useMemo(() => picked.map((choice) => choice.design), [picked]);
  const comparison = useComparison(designs, design);
  const tests = useStrengthTests(designs, design);
  // Outdated values would sit under another design's name, so they are left out.
  const current = comparison.stale ? undefined : comparison.value;
  const outcomes = tests.stale ? [] : (tests.value ?? []);
  const costings = current?.costings ?? [];
  const example = costings.some((costing) => costing.cost !== null && costing.example);
  const rows = [
    ...(current?.rows ?? []).map((row) => withShownPrices(row, example, units)),
    ...(tests.state === 'done' ? testRows(outcomes) : []),
  ];
  const toSave = (withCosts: boolean): TableRows => {
    const kept = rows.filter(({ quantity }) => withCosts || quantity !== 'price');
    return exportRows(picked, kept, units);
  };
  const actions = (
    <span className="row">
      {picked.length < MAX_COMPARED && (
        <Select
          label="Add a design"
          labelAt="hidden"
          placeholder="Add a design…"
          options={all.map(({ id, label, group }) => ({ value: id, label, group }))}
          value={undefined}
          onChange={(added) => pickCompared([...picked.map(({ id }) => id), added])}
        />
      )}
      <TableMenu name="Comparison" rows={toSave} hasCosts />
    </span>
  );
  return (
    <div className={styles.page}>
      <Card
        title="Side by side"
        actions={actions}
        data-testid="result-compare"
        data-state={comparison.state}
      >
        <ComparisonTable all={all} picked={picked} rows={rows} />
        <SlotStatus label="Comparing" slot={comparison} />
        <Unpriced
          design={design}
          unpriced={costings.flatMap((costing) => costing.unpriced)}
          from={designs}
        />
        <p className="muted small">Bold differs from A. Costs use the open design’s prices.</p>
      </Card>
      <Card>
        <Distributions picked={picked} outcomes={outcomes} {...sharedRun(design)} />
        <SlotStatus label="Virtual test" slot={tests} />
      </Card>
    </div>
  );
}
