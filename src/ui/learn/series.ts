import type { LegendItem } from '../charts/Legend';

/** One line of a chart, and one row of its table. */
export interface Series<Key extends string> extends LegendItem {
  readonly key: Key;
}

export function line<Key extends string>(
  key: Key,
  label: string,
  color: number,
  dash?: string,
): Series<Key> {
  return { key, label, color: `var(--series-${color})`, mark: 'line', dash };
}

// A source keeps its color and its dashes from page to page.
export const SIMULATION = line('simulation', 'Virtual test', 1);
export const EN_14080 = line('en14080', 'EN 14080', 2, '8 4');
export const COLLING = line('colling', 'Colling', 3, '2 4');
export const BRANDNER = line('brandner', 'Brandner and Schickhofer', 4, '10 3 2 3');

export const STRENGTH_SERIES = [SIMULATION, EN_14080, COLLING, BRANDNER] as const;
