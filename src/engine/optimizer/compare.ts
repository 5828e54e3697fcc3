import type { Design } from '../../model/design';
import { resolveLayup, type Layup } from '../../model/layup';
import type { Quantity } from '../../model/units';
import { sectionOf } from '../section/section';
import { costingOf, type Costing } from './cost';
import { columnsOf, valuesOf, type Value } from './values';

export interface Compared {
  /** `undefined`: the value does not apply to this design. */
  readonly value: Value['value'] | undefined;
  readonly estimated: boolean;
  /** From the first design's value. */
  readonly differs: boolean;
  /** As a share of the first design's value, where both are numbers. */
  readonly change: number | undefined;
}

export interface ComparisonRow {
  readonly group: string;
  readonly label: string;
  /** A price is in the user's own currency. */
  readonly quantity: Quantity | 'price';
  /** One for each design. */
  readonly cells: readonly Compared[];
}

export interface Comparison {
  readonly rows: readonly ComparisonRow[];
  readonly costings: readonly Costing[];
}

export type Cell = Partial<Pick<Value, 'value' | 'estimated'>>;

export function comparisonRow(
  group: string,
  label: string,
  quantity: ComparisonRow['quantity'],
  given: readonly Cell[],
): ComparisonRow {
  const base = given[0]?.value;
  const cells = given.map(({ value, estimated = false }): Compared => {
    if (typeof value !== 'number' || typeof base !== 'number') {
      return { value, estimated, differs: value !== base, change: undefined };
    }
    const differs = Math.abs(value - base) > 1e-9 * Math.abs(base);
    return { value, estimated, differs, change: differs && base ? value / base - 1 : undefined };
  });
  return { group, label, quantity, cells };
}

const laminationsOf = ({ bands }: Layup, id: string): number =>
  bands.reduce((sum, band) => sum + (band.grade.id === id ? band.laminations : 0), 0);

/** Designs side by side, against the first, all at the prices in the stock of `priced`. */
export function compareDesigns(designs: readonly Design[], priced: Design): Comparison {
  const layups = designs.map(resolveLayup);
  const values = layups.map(valuesOf);
  const costings = layups.map((layup) => costingOf(layup, priced));
  const row = (
    group: string,
    label: string,
    quantity: ComparisonRow['quantity'],
    valueOf: (layup: Layup, cost: number | undefined) => number | undefined,
  ): ComparisonRow => {
    const cells = layups.map((layup, index) => ({
      value: valueOf(layup, costings[index]?.cost ?? undefined),
    }));
    return comparisonRow(group, label, quantity, cells);
  };
  const grades = new Set(layups.flatMap(({ bands }) => bands.map((band) => band.grade.id)));
  const rows = [
    row('Section', 'Width', 'length', (layup) => layup.width),
    row('Section', 'Depth', 'length', (layup) => layup.depth),
    row('Section', 'Bending stiffness EI', 'bendingStiffness', (layup) => sectionOf(layup).EI),
    ...columnsOf(values).map(({ key, standard, label, quantity }) => {
      const cells = values.map((own) => own.find((value) => value.key === key) ?? {});
      return comparisonRow(standard, label, quantity, cells);
    }),
    row('Cost', 'Per m³', 'price', (_, cost) => cost),
    row('Cost', 'Per meter of beam', 'price', ({ width, depth }, cost) =>
      cost === undefined ? undefined : (cost * width * depth) / 1e6,
    ),
    ...[...grades].map((id) =>
      row('Laminations by grade', id, 'count', (layup) => laminationsOf(layup, id)),
    ),
  ];
  return { rows, costings };
}
