import type { ReactNode } from 'react';
import { Button } from './Button';
import styles from './surfaces.module.css';

interface Props {
  readonly label: string;
  /** From 0 to 1. Absent: not known. */
  readonly value?: number;
  readonly onCancel?: () => void;
}

export function Progress({ label, value, onCancel }: Props): ReactNode {
  return (
    <div className={styles.progress} aria-busy="true">
      <progress aria-label={label} value={value} />
      {onCancel && (
        <Button variant="link" onClick={onCancel}>
          Cancel
        </Button>
      )}
    </div>
  );
}
