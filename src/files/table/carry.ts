import { cellAt } from './cells';
import type { Cell, Table } from './types';

interface Carried {
  readonly table: Table;
  readonly notes: readonly string[];
}

/**
 * Lists name a piece or a group on its first row only, or merge the cells beside its rows.
 * Those of `companions` that are filled wherever the name is are carried with it.
 */
export function carriedDown(
  table: Table,
  column: number,
  companions: readonly number[] = [],
): Carried {
  const along = companions.filter((other) =>
    table.rows.every((row) => cellAt(row, column) === '' || cellAt(row, other) !== ''),
  );
  const columns = [column, ...along];
  let named: readonly Cell[] | undefined;
  let carried = 0;
  const rows = table.rows.map((row) => {
    if ((row.cells[column] ?? '') !== '') named = row.cells;
    if (!named || named === row.cells) return row;
    carried++;
    const length = Math.max(row.cells.length, ...columns.map((one) => one + 1));
    const cells = Array.from({ length }, (_, at) => row.cells[at] ?? '');
    for (const at of columns) if (cells[at] === '') cells[at] = named[at] ?? '';
    return { ...row, cells };
  });
  const note = `Rows with no "${table.columns[column]?.name}" take it from the row above: there are ${carried}.`;
  return { table: { ...table, rows }, notes: carried > 0 ? [note] : [] };
}

/** From the first row on, each of several names stands once, at the head of its rows. */
function namesGroupsOnce({ rows }: Table, column: number): boolean {
  const names = new Set<Cell>();
  for (const row of rows) {
    const cell = cellAt(row, column);
    if (cell === '') continue;
    if (names.has(cell) || names.add(cell).size > rows.length / 3) return false;
  }
  return names.size > 1 && cellAt(rows[0], column) !== '';
}

export function withGroupsCarriedDown(table: Table, columns: readonly number[]): Carried {
  return columns.reduce<Carried>(
    (soFar, column) => {
      if (!namesGroupsOnce(soFar.table, column)) return soFar;
      const next = carriedDown(soFar.table, column);
      return { table: next.table, notes: [...soFar.notes, ...next.notes] };
    },
    { table, notes: [] },
  );
}
