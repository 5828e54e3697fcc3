import { useState, type ReactNode } from 'react';
import type { ReviewedRow } from '../../files/table/review';
import { formatNumber } from '../../core/format';
import { changeImport, useReview, type Request, type Source } from '../../state/test-data';
import { Button } from '../controls/Button';
import { DataTable, type Column } from '../controls/DataTable';
import { Segmented } from '../controls/Segmented';

const PAGE_ROWS = 200;
const VIEWS = { some: 'Left out or in doubt', all: 'All rows' };

interface Props {
  readonly source: Source;
  readonly request: Request;
  readonly startWithAll: boolean;
}

/** The rows of the file, each with a box that overrules the reader. */
export function RowList({ source, request, startWithAll }: Props): ReactNode {
  const [{ all, from }, show] = useState({ all: startWithAll, from: 0 });
  const review = useReview(source, request, { all, from, count: PAGE_ROWS }).value;
  const { kind, overruled = {} } = request;
  const toggle = (row: number, take: boolean): void => {
    const { [row]: earlier, ...others } = overruled;
    changeImport(kind, { overruled: earlier === undefined ? { ...others, [row]: take } : others });
  };
  const columns: readonly Column<ReviewedRow>[] = [
    {
      header: 'Use',
      cell: ({ row, used, open }) => (
        <input
          type="checkbox"
          aria-label={`Use row ${row}`}
          checked={overruled[row] ?? used}
          disabled={!open}
          onChange={({ target }) => toggle(row, target.checked)}
        />
      ),
    },
    { header: 'Row', numeric: true, cell: ({ row }) => row },
    { header: 'In the file', cell: ({ content }) => content },
    {
      header: 'Why',
      cell: ({ reason, suspect }) => (suspect ? <strong>{reason}</strong> : reason),
    },
  ];
  const total = review?.total ?? 0;
  return (
    <div className="stack">
      <div className="row">
        <Segmented
          label="Rows to show"
          options={VIEWS}
          value={all ? 'all' : 'some'}
          onChange={(view) => show({ all: view === 'all', from: 0 })}
        />
        <span className="muted">Tick a row to use it, or clear its box to leave it out.</span>
      </div>
      {review && total === 0 && <p>Every row is used.</p>}
      {review && total > 0 && (
        <DataTable
          label="The rows of the file"
          rows={review.rows}
          rowKey={({ row }) => String(row)}
          columns={columns}
          maxHeight={300}
        />
      )}
      {(total > PAGE_ROWS || from > 0) && (
        <div className="row">
          <Button disabled={from === 0} onClick={() => show({ all, from: from - PAGE_ROWS })}>
            Previous
          </Button>
          <Button
            disabled={from + PAGE_ROWS >= total}
            onClick={() => show({ all, from: from + PAGE_ROWS })}
          >
            Next
          </Button>
          <span className="muted">
            {formatNumber(from + 1, 0)} to {formatNumber(Math.min(total, from + PAGE_ROWS), 0)} of{' '}
            {formatNumber(total, 0)}
          </span>
        </div>
      )}
    </div>
  );
}
