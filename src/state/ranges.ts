import { isInRange, type NumberRange } from '../core/field';
import { LIMITS } from '../core/limits';

export const LAMINATIONS: NumberRange = {
  quantity: 'count',
  min: LIMITS.minLaminations,
  max: LIMITS.maxLaminations,
  integer: true,
};

/** For a stored value, which may be anything. */
export const fits = (range: NumberRange, value: unknown): value is number =>
  typeof value === 'number' && isInRange(range, value);
