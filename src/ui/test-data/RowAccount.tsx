import { useState, type ReactNode } from 'react';
import { listRows } from '../../files/table/row-list';
import { counted, formatNumber } from '../../core/format';
import { attempt } from '../../state/notices';
import {
  loadOmissions,
  type Account,
  type Omission,
  type Request,
  type Source,
} from '../../state/test-data';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { saveTable } from '../export/table';
import { RowList } from './RowList';
import styles from './test-data.module.css';

const effectOf = ({ cellOnly }: Omission): string => (cellOnly ? 'This cell' : 'The row');

async function saveAll(source: Source, request: Request): Promise<void> {
  const all = await loadOmissions(source, request);
  const rows = all.map((one) => [one.row, effectOf(one), one.reason]);
  await saveTable([['Row', 'Left out', 'Why'], ...rows], 'Rows left out', 'csv');
}

interface Props {
  readonly account: Account;
  readonly source: Source;
  readonly request: Request;
}

/** How many rows are used, and why each of the others is not. */
export function RowAccount({ account, source, request }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const { used, filteredOut, skipped, gaps, suspect, listed } = account;
  const parts = [
    `${counted(used, 'row')} used`,
    filteredOut > 0 && `${formatNumber(filteredOut, 0)} filtered out`,
    `${formatNumber(skipped, 0)} skipped`,
    gaps > 0 && `${counted(gaps, 'cell')} without a value`,
  ];
  const summary = parts.filter(Boolean).join(', ');
  const cause = listed[0]?.reason;
  const rows = listRows(
    listed.filter(({ reason }) => reason === cause).map(({ row }) => row),
    10,
  );
  return (
    <>
      <details
        className={styles.more}
        onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
      >
        <summary>{summary}</summary>
        {open && <RowList source={source} request={request} startWithAll={listed.length === 0} />}
        {listed.length < skipped + gaps && (
          <Button
            variant="link"
            onClick={() => attempt('The list was not saved.', () => saveAll(source, request))}
          >
            Download the list of what is left out
          </Button>
        )}
      </details>
      {suspect > 0 && (
        <Callout tone="warning">
          {counted(suspect, 'result')} could not be used, which may change the outcome. R
          {rows.slice(1)}: {cause}.
        </Callout>
      )}
    </>
  );
}
