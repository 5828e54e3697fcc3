export const MUTED = 'var(--text-muted)';
export const HAIRLINE = 'var(--line-strong)';
/** Lines on wood keep one color in light and dark, as the wood does. */
export const ON_WOOD = '#4a2c10';
