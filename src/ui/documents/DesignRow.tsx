import type { ReactNode } from 'react';
import { titleOf } from '../../state/title';
import { formatSize, formatSizeWithUnit } from '../../core/format';
import { resolveLayup } from '../../core/layup';
import type { StoredDesign } from '../../state/documents';
import { duplicateDesign } from '../../state/documents/managing';
import { useStorage } from '../../state/documents/storage';
import { useUnits } from '../../state/settings';
import { Badge } from '../controls/Badge';
import { Button } from '../controls/Button';
import { LayupThumbnail } from '../drawings/LayupThumbnail';
import { saveAsFile } from './downloads';
import styles from './MyDesigns.module.css';

interface Props {
  readonly stored: StoredDesign;
  readonly isOpen: boolean;
  readonly onOpen: () => void;
  readonly onDelete: () => void;
}

const WHEN = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeStyle: 'short' });

export function DesignRow({ stored, isOpen, onOpen, onDelete }: Props): ReactNode {
  const { key, design, saved } = stored;
  const units = useUnits();
  const unsaved = useStorage(({ unsavedKeys }) => unsavedKeys.includes(key));
  const title = titleOf(design);
  const { width, depth, bands } = resolveLayup(design);
  const size = `${formatSize(width, units)} × ${formatSizeWithUnit(depth, units)}`;
  const grades = [...new Set(bands.map(({ grade }) => grade.id))].join(', ');
  return (
    <li className={styles.row}>
      <button type="button" className={styles.open} onClick={onOpen}>
        <span aria-hidden="true" className={styles.thumbnail}>
          <LayupThumbnail design={design} height={52} width={22} />
        </span>
        <span className={styles.text}>
          <span className={styles.title}>
            <strong>{title}</strong>
            {isOpen && <Badge tone="accent">open</Badge>}
            {unsaved && <Badge tone="warning">not saved</Badge>}
          </span>
          <span className={`muted small ${styles.detail}`}>
            {size} · {grades}
          </span>
          {saved > 0 && (
            <span className={`muted small ${styles.detail}`}>{WHEN.format(saved)}</span>
          )}
        </span>
      </button>
      <Button
        variant="quiet"
        icon="copy"
        aria-label={`Duplicate ${title}`}
        onClick={() => duplicateDesign(stored)}
      />
      <Button
        variant="quiet"
        icon="download"
        aria-label={`Save ${title} as a file`}
        onClick={() => saveAsFile(design)}
      />
      <Button variant="quiet" icon="remove" aria-label={`Delete ${title}`} onClick={onDelete} />
    </li>
  );
}
