import { isEqual } from '../../../core/equal';
import { amount, listOf } from '../../../core/format';
import { eachLamination, type Band, type Layup } from '../../../core/layup';
import { compact } from '../../../core/lists';
import type { GroupDraft, TableDraft } from '../../../core/working/detail';
import { V4, V8, type ApproximatedCombination } from '../tables/nds';
import { info, step, warning } from '../../../core/working/build';
import type { Note, Step } from '../../../core/working/types';
import type { DesignValue } from './design-values';
import { PROPERTIES, type PropertyKey } from './properties';
import { reaches } from './rounding';

// A preset's values beside those published for the combination that it approximates.

const WHEN_FLIPPED: Partial<Record<PropertyKey, PropertyKey>> = {
  Fbx: 'FbxNegative',
  FbxNegative: 'Fbx',
};

const ON_THE_CARD: readonly PropertyKey[] = ['Fbx', 'FbxNegative', 'Ex'];

interface Compared {
  readonly table: TableDraft;
  readonly group?: GroupDraft;
  readonly note?: Note;
}

/** Lamination by lamination, so that neither a split zone nor its joints hide the likeness. */
function isLaidUpAs({ zones }: ApproximatedCombination, bands: readonly Band[]): boolean {
  const ids = zones.flatMap(([grade, count]) => Array<string>(count).fill(grade));
  const own = eachLamination(bands).map(({ grade }) => grade.id);
  return isEqual(own, ids);
}

function publishedStep(
  combination: ApproximatedCombination,
  key: PropertyKey,
  flipped: boolean,
): Step<number> | undefined {
  const value = combination.values[flipped ? (WHEN_FLIPPED[key] ?? key) : key];
  if (value === undefined) return undefined;
  const { label, symbol, quantity } = PROPERTIES[key];
  const clause = 'NDS 2024 Supplement Table 5A Expanded';
  return step({
    id: `${key}-published`,
    label: `${label}, published`,
    symbol,
    value,
    quantity,
    clause,
  });
}

/** `table` has a row for each of `values`. For a preset's layup it gains a column. */
export function besidePublished(
  { bands }: Layup,
  values: readonly DesignValue[],
  table: TableDraft,
): Compared {
  const combination = [V4, V8].find(
    (one) => isLaidUpAs(one, bands) || isLaidUpAs(one, bands.toReversed()),
  );
  if (!combination) return { table };
  const flipped = !isLaidUpAs(combination, bands);
  const name = `${combination.name}${flipped ? ' upside down' : ''}`;
  const published = values.map(({ key }) => publishedStep(combination, key, flipped));
  const above = values.flatMap(({ key, rounded }, index) => {
    const one = published[index];
    return one && !reaches(one.value, rounded.value) ? [{ key, ...one }] : [];
  });
  const figures = listOf(above.map(({ symbol, value }) => `${symbol} ${amount(value, 'stress')}`));
  const advice = `For a certified ${name}, use its lower published values: ${figures}.`;
  const onTheCard = above.some(({ key }) => ON_THE_CARD.includes(key));
  const note =
    above.length > 0 ? (onTheCard ? warning('above-published', advice) : info(advice)) : undefined;
  return {
    note,
    group: { title: `Published for ${name}`, steps: published },
    table: {
      ...table,
      note: compact([note?.text, table.note]).join(' '),
      columns: table.columns.toSpliced(-1, 0, `Published, ${name}`),
      rows: compact(table.rows).map((row, index) => row.toSpliced(-1, 0, published[index])),
    },
  };
}
