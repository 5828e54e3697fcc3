import type { ReactNode } from 'react';
import type { JobSlot } from '../../state/jobs';
import { classes } from '../controls/classes';
import { SlotStatus } from '../controls/SlotStatus';
import styles from './optimize.module.css';

interface Props<Value> {
  /** What is being calculated. */
  readonly label: string;
  readonly testId: string;
  readonly slot: JobSlot<Value>;
  readonly children: (value: Value) => ReactNode;
}

/** The results beside a form. Earlier ones stay, dimmed and out of reach, unless the job fails. */
export function JobResults<Value>({ label, testId, slot, children }: Props<Value>): ReactNode {
  const value = slot.state === 'error' && !slot.cancelled ? undefined : slot.value;
  return (
    <div className={styles.results} data-testid={testId} data-state={slot.state}>
      <div className={classes(slot.state === 'running' && !!value && styles.floating)}>
        <SlotStatus label={label} slot={slot} />
      </div>
      {value && (
        <div className={classes('stack', slot.stale && 'stale')} inert={slot.stale}>
          {children(value)}
        </div>
      )}
    </div>
  );
}
