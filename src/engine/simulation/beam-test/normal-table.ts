import { normalQuantile } from '../../statistics/normal';
import { LEVELS, NORMAL_SCALE } from './constants';

/** Beyond this many levels from either end, the curve is straight enough to interpolate. */
const TAIL = 1024;
const KNOT_SPACING = 32;

function buildTable(): Int16Array {
  const built = new Int16Array(LEVELS);
  const quantileAt = (level: number): number => normalQuantile((level + 0.5) / LEVELS);
  for (let knot = 0, from = quantileAt(0); knot < LEVELS / 2;) {
    const spacing = knot < TAIL ? 1 : KNOT_SPACING;
    const to = quantileAt(knot + spacing);
    for (let step = 0; step < spacing; step++, knot++) {
      const scaled = Math.round((from + ((to - from) * step) / spacing) * NORMAL_SCALE);
      built[knot] = scaled;
      built[LEVELS - 1 - knot] = -scaled;
    }
    from = to;
  }
  return built;
}

let table: Int16Array | undefined;

/**
 * The standard normal value of each level, times `NORMAL_SCALE`. It reaches ±4.3, and a cell's
 * strength is a sum of four such values, so its own tail reaches past 8 standard deviations.
 */
export function normalTable(): Int16Array {
  return (table ??= buildTable());
}

export function normalAt(level: number): number {
  return (normalTable()[level] ?? NaN) / NORMAL_SCALE;
}
