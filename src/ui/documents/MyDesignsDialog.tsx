import { useEffect, useRef, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { unreadableRecords } from '../../state/documents/all-records';
import { titleOf } from '../../state/title';
import { isEqual } from '../../core/equal';
import { getDesign } from '../../state/design';
import { useOpenKey, useStoredDesigns, type StoredDesign } from '../../state/documents';
import { deleteRecord } from '../../state/documents/managing';
import { openStored } from '../../state/documents/open-design';
import type { UnreadableRecord } from '../../state/documents/storage';
import { valueTitle } from '../../state/documents/stored-value';
import { announce, dismiss, notify } from '../../state/notices';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Dialog } from '../controls/Dialog';
import { TextInput } from '../controls/TextInput';
import { DesignRow } from './DesignRow';
import { downloadBackup, downloadJson } from './downloads';
import styles from './MyDesigns.module.css';
import { UNREADABLE_NOTICE } from './use-storage-warnings';

const SEARCH_FROM = 8;

interface Deleted {
  readonly title: string;
  readonly undo: () => void;
}

const DELETED_NOTICE = 'deleted';

/** Outlives the dialog, so that a deletion can be undone for as long as the tab is open. */
const useDeleted = create<readonly Deleted[]>(() => []);

function undoDelete(): void {
  const deleted = useDeleted.getState();
  deleted.at(-1)?.undo();
  useDeleted.setState(deleted.slice(0, -1), true);
}

function recordTitle({ key }: UnreadableRecord): string {
  const [, kind, id = ''] = /^([a-z]+)\/?([^~]*)/.exec(key) ?? [];
  if (kind === 'grade') return `Saved grade ${id}`;
  if (kind === 'value') return `Saved ${valueTitle(id)}`;
  return kind === 'design' ? 'A saved design' : 'Saved settings';
}

function Unreadable(props: {
  readonly record: UnreadableRecord;
  readonly onDelete: () => void;
}): ReactNode {
  const { record, onDelete } = props;
  const title = recordTitle(record);
  return (
    <Callout tone="warning">
      <p>
        <strong>{title} could not be read.</strong> {record.problem} Backups leave it out.
      </p>
      <div className="row">
        <Button variant="link" onClick={() => downloadJson(record.text, `${title}.json`)}>
          Download it as it is
        </Button>
        <Button variant="link" onClick={onDelete}>
          Delete it
        </Button>
      </div>
    </Callout>
  );
}

export function MyDesignsDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const designs = useStoredDesigns();
  const openKey = useOpenKey();
  const [search, setSearch] = useState('');
  const deleted = useDeleted();
  const [deletedBefore] = useState(deleted);
  const [touched, setTouched] = useState(false);
  const status = useRef<HTMLDivElement>(null);
  useEffect(() => [UNREADABLE_NOTICE, DELETED_NOTICE].forEach(dismiss), []);
  // The button that was pressed has gone, so the keyboard goes on from the Undo line.
  useEffect(() => {
    if (touched) (status.current?.querySelector('button') ?? status.current)?.focus();
  }, [touched, deleted]);

  const remove = (key: string, title: string): void => {
    useDeleted.setState([...deleted, { title, undo: deleteRecord(key) }], true);
    setTouched(true);
  };
  const last = deleted.at(-1);
  const close = (): void => {
    onClose();
    if (!last || deletedBefore.includes(last)) return;
    const action = { label: 'Undo delete', run: undoDelete };
    notify({ id: DELETED_NOTICE, tone: 'info', text: `Deleted “${last.title}”.`, action });
  };
  const open = (stored: StoredDesign): void => {
    // Opening the open design again would only cost its undo history.
    if (stored.key !== openKey || !isEqual(stored.design, getDesign())) openStored(stored);
    announce(`Opened ${titleOf(stored.design)}.`);
    close();
  };
  const undo = (): void => {
    undoDelete();
    setTouched(true);
  };
  const words = search.trim().toLowerCase();
  const found = designs.filter(({ design }) => titleOf(design).toLowerCase().includes(words));

  return (
    <Dialog title="My designs" onClose={close}>
      {(designs.length >= SEARCH_FROM || search) && (
        <TextInput label="Find by name" type="search" value={search} onChange={setSearch} />
      )}
      {unreadableRecords().map((record) => (
        <Unreadable
          key={record.key}
          record={record}
          onDelete={() => remove(record.key, recordTitle(record))}
        />
      ))}
      {found.length === 0 && (
        <p>{words ? 'No design has that name.' : 'A design appears here once you change it.'}</p>
      )}
      <ul className="bare-list" aria-label="Saved designs">
        {found.map((stored) => (
          <DesignRow
            key={stored.key}
            stored={stored}
            isOpen={stored.key === openKey}
            onOpen={() => open(stored)}
            onDelete={() => remove(stored.key, titleOf(stored.design))}
          />
        ))}
      </ul>
      <div ref={status} role="status" tabIndex={-1} className={styles.undo}>
        {last && (
          <Callout link={{ label: 'Undo delete', run: undo }}>
            <span>Deleted “{last.title}”.</span>
          </Callout>
        )}
      </div>
      <div className={styles.foot}>
        <p className="muted small">
          Designs and grades live in this browser only. Clearing its site data removes them.
        </p>
        <Button icon="download" onClick={downloadBackup}>
          Back up all
        </Button>
      </div>
    </Dialog>
  );
}
