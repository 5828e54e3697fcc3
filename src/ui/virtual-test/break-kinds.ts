import type { LegendItem } from '../charts/Legend';

/** Where a beam breaks, in the order in which bars are stacked. */
export const BREAK_KINDS = {
  joint: { label: 'Broke at a finger joint', color: 'var(--joint)' },
  wood: { label: 'Broke in the wood', color: 'var(--wood)' },
} as const satisfies Record<string, LegendItem>;

export const BREAK_LEGEND: readonly LegendItem[] = Object.values(BREAK_KINDS);
