import { extent } from 'd3';

/** An axis domain with room around the values, also when they are all the same. NaN is ignored. */
export function paddedExtent(values: readonly number[]): [number, number] {
  const [low = 0, high = 1] = extent(values);
  const room = Math.max(0.08 * (high - low), 0.005 * Math.abs(high)) || 1;
  return [low - room, high + room];
}
