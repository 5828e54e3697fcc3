/** About how wide a label is at 12 px, without a browser. Subscripts count as narrower. */
export function textWidth(text: string): number {
  const scripts = text.match(/[_^]\{[^{}]*\}/g) ?? [];
  const scripted = scripts.join('').length;
  return (text.length - scripted) * 6.9 + (scripted - 3 * scripts.length) * 5;
}

export function shortened(text: string, width: number): string {
  const room = Math.max(2, Math.floor(width / textWidth('n')));
  return text.length <= room ? text : `${text.slice(0, room - 1)}…`;
}

/** Moves ascending label positions as little as it can to keep them `gap` apart within the limits. */
export function spread(wanted: readonly number[], gap: number, min: number, max: number): number[] {
  // Pool adjacent violators, on the positions less the room that the earlier labels take.
  const pools: { sum: number; count: number }[] = [];
  for (const [index, position] of wanted.entries()) {
    const pool = { sum: position - index * gap, count: 1 };
    for (
      let last;
      (last = pools.at(-1)) && last.sum / last.count > pool.sum / pool.count;
      pools.pop()
    ) {
      pool.sum += last.sum;
      pool.count += last.count;
    }
    pools.push(pool);
  }
  const latest = max - (wanted.length - 1) * gap;
  return pools
    .flatMap(({ sum, count }) =>
      Array<number>(count).fill(Math.max(min, Math.min(latest, sum / count))),
    )
    .map((start, index) => start + index * gap);
}
