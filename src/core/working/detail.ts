import { compact, type Maybe } from '../lists';
import type { Cell, Comparable, Detail, Note, Step, ValueTable } from './types';

// A method drafts its detail: a step may stand for its own id, and whatever does not apply may be
// left as a gap, such as `resawn && note`.

export interface GroupDraft {
  readonly title: string;
  readonly steps: readonly Maybe<Step>[];
}

export type CellDraft = Cell | Step | undefined;

export interface TableDraft extends Omit<ValueTable, 'columns' | 'rows'> {
  readonly columns: readonly (string | ValueTable['columns'][number])[];
  readonly rows: readonly Maybe<readonly CellDraft[]>[];
}

interface Drafted {
  readonly headline: Step | string;
  readonly summary?: readonly Maybe<Step | string>[];
  readonly groups: readonly Maybe<GroupDraft>[];
  readonly tables?: readonly Maybe<TableDraft>[];
  readonly notes?: readonly Maybe<Note>[];
  readonly missing?: Detail['missing'];
  readonly comparables?: readonly Maybe<Comparable>[];
}

export type Draft = Drafted & Omit<Detail, keyof Drafted>;

const idOf = (shown: Step | string): string => (typeof shown === 'string' ? shown : shown.id);

const cellOf = (cell: CellDraft = null): Cell =>
  typeof cell === 'object' && cell && 'id' in cell ? { step: cell.id } : cell;

function tableOf(table: TableDraft): ValueTable {
  const columns = table.columns.map((one) => (typeof one === 'string' ? { label: one } : one));
  return { ...table, columns, rows: compact(table.rows).map((row) => row.map(cellOf)) };
}

/** Closes the draft's gaps. A group without steps is left out. */
export function detailOf(draft: Draft): Detail {
  const { headline, summary, groups, tables, notes, missing = [], comparables, ...rest } = draft;
  return {
    headline: idOf(headline),
    summary: compact(summary).map(idOf),
    ...rest,
    groups: compact(groups)
      .map(({ title, steps }) => ({ title, steps: compact(steps) }))
      .filter(({ steps }) => steps.length > 0),
    tables: compact(tables).map(tableOf),
    notes: compact(notes),
    missing,
    comparables: compact(comparables),
  };
}
