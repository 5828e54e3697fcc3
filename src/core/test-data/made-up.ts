import type { Template, TemplateRow } from '../contracts/evaluator';
import { normal, streamKey, uniform } from '../statistics/random';

/** The first line of each template. A table that still has it counts as made up. */
export const MADE_UP_TITLE =
  'Made-up example data. Replace the rows with your results and delete this line.';

/** The random numbers of one made-up specimen. */
export interface Specimen {
  readonly index: number;
  readonly name: string;
  /** Lognormal. `tie` is its correlation with the specimen's overall quality. */
  value(median: number, scatter: number, tie: number, decimals?: number): number;
  chance(): number;
}

/** A row's cells, by the headings of their columns. */
export type MadeUpRow = Readonly<Record<string, TemplateRow[number]>>;

function specimen(count: number, index: number): Specimen {
  const key = streamKey(count, index, 0);
  let draw = 0;
  return {
    index,
    name: `S${index + 1}`,
    value: (median, scatter, tie, decimals = 0) => {
      const z = tie * normal(key, 0) + Math.sqrt(1 - tie ** 2) * normal(key, ++draw);
      return Number((median * Math.exp(scatter * z)).toFixed(decimals));
    },
    chance: () => uniform(key, ++draw),
  };
}

/** A template of `count` specimens, the same each time. */
export function madeUp(
  count: number,
  settings: Template['settings'],
  rowsOf: (specimen: Specimen) => MadeUpRow | MadeUpRow[],
): () => Template {
  return () => {
    const rows = Array.from({ length: count }, (_, index) => rowsOf(specimen(count, index))).flat();
    const header = Object.keys(rows[0] ?? {});
    return { rows: [[MADE_UP_TITLE], header, ...rows.map(Object.values)], settings };
  };
}
