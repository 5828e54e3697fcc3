/** Keeps a chart's label readable where it crosses a line. */
export const HALO = { stroke: 'var(--surface)', strokeWidth: 4, paintOrder: 'stroke' } as const;
