const DASHES = [undefined, '7 3', '2 3', '9 3 2 3'];

/** The letter, color and dash that stand for the design in one column. */
export function markOf(column: number): { letter: string; color: string; dash?: string } {
  return {
    letter: String.fromCharCode(65 + column),
    color: `var(--series-${column + 1})`,
    dash: DASHES[column],
  };
}
