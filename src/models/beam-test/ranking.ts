const BUCKETS = 16_384;

/**
 * From a rank (0 is the lowest) to the index of its value. Two passes deal the indices into buckets,
 * and only the buckets that are asked for are sorted. Equal values keep their order.
 */
export function ranking(values: Float32Array, min: number, max: number): (rank: number) => number {
  const perUnit = max > min ? (BUCKETS - 1) / (max - min) : 0;
  const { starts, indices } = dealt(values, min, perUnit);
  const valueAt = (index = 0): number => values[index] ?? NaN;
  const sorted = new Set<number>();
  return (rank) => {
    const bucket = bucketOf(valueAt(indices[rank]), min, perUnit);
    if (!sorted.has(bucket)) {
      indices.subarray(starts[bucket], starts[bucket + 1]).sort((a, b) => valueAt(a) - valueAt(b));
      sorted.add(bucket);
    }
    return indices[rank] ?? NaN;
  };
}

const bucketOf = (value: number, min: number, perUnit: number): number =>
  ((value - min) * perUnit) | 0;

/** A counting sort. Each bucket's end is counted first, and moves down to its start as it fills. */
function dealt(values: Float32Array, min: number, perUnit: number) {
  const starts = new Uint32Array(BUCKETS + 1);
  const indices = new Uint32Array(values.length);
  for (let index = 0; index < values.length; index++) {
    const bucket = bucketOf(values[index] ?? 0, min, perUnit);
    starts[bucket] = (starts[bucket] ?? 0) + 1;
  }
  for (let bucket = 1; bucket <= BUCKETS; bucket++) {
    starts[bucket] = (starts[bucket] ?? 0) + (starts[bucket - 1] ?? 0);
  }
  for (let index = values.length - 1; index >= 0; index--) {
    const bucket = bucketOf(values[index] ?? 0, min, perUnit);
    indices[(starts[bucket] = (starts[bucket] ?? 0) - 1)] = index;
  }
  return { starts, indices };
}
