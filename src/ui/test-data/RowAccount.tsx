import type { ReactNode } from 'react';
import { counted, formatNumber } from '../../model/format';
import { messageOf } from '../../model/input-error';
import { notify } from '../../state/notices';
import type { Account, Omission } from '../../state/test-data';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { DataTable, type Column } from '../controls/DataTable';
import styles from './test-data.module.css';

const effectOf = ({ cellOnly }: Omission): string => (cellOnly ? 'This cell' : 'The row');

const COLUMNS: readonly Column<Omission>[] = [
  { id: 'row', header: 'Row', numeric: true, cell: ({ row }) => row },
  { id: 'effect', header: 'Left out', cell: effectOf },
  {
    id: 'reason',
    header: 'Why',
    cell: ({ reason, suspect }) => (suspect ? <strong>{reason}</strong> : reason),
  },
];

async function saveAll(loadAll: () => Promise<Omission[]>): Promise<void> {
  try {
    const [all, { saveTable }] = await Promise.all([loadAll(), import('../export/table')]);
    saveTable(
      [['Row', 'Left out', 'Why'], ...all.map((one) => [one.row, effectOf(one), one.reason])],
      'Rows left out',
      'csv',
    );
  } catch (error) {
    notify({ tone: 'error', text: `The list was not saved. ${messageOf(error)}` });
  }
}

interface Props {
  readonly account: Account;
  readonly loadAll: () => Promise<Omission[]>;
}

/** How many rows are used, and why each of the others is not. */
export function RowAccount({ account, loadAll }: Props): ReactNode {
  const { used, filteredOut, skipped, gaps, suspect, listed } = account;
  const parts = [
    `${counted(used, 'row')} used`,
    filteredOut > 0 && `${formatNumber(filteredOut, 0)} filtered out`,
    `${formatNumber(skipped, 0)} skipped`,
    gaps > 0 && `${counted(gaps, 'cell')} without a value`,
  ];
  const summary = parts.filter(Boolean).join(', ');
  return (
    <>
      {listed.length === 0 ? (
        <p>{summary}</p>
      ) : (
        <details className={styles.more}>
          <summary>{summary}</summary>
          <DataTable label="What is left out" rows={listed} columns={COLUMNS} maxHeight={260} />
          {listed.length < skipped + gaps && (
            <p>
              These are the first {listed.length}.{' '}
              <Button variant="link" onClick={() => void saveAll(loadAll)}>
                Download the whole list
              </Button>
            </p>
          )}
        </details>
      )}
      {suspect > 0 && (
        <Callout tone="warning">
          <span>
            {counted(suspect, 'result')} could not be used, which may change the outcome. Row{' '}
            {listed[0]?.row}: {listed[0]?.reason}.
          </span>
        </Callout>
      )}
    </>
  );
}
