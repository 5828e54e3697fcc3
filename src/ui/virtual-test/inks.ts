// Drawn on wood, whose colors are the same in light and dark.

export const WOOD_INK = '#2b1a0b';
export const JOINT_INK = '#075c55';
export const CRACK_INK = '#c81e14';
export const PALE_WOOD = '#e4c088';
