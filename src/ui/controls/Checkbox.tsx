import type { ReactNode } from 'react';
import styles from './fields.module.css';
import { RichText } from './RichText';

interface Props {
  readonly label: string;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
  readonly help?: string;
}

export function Checkbox({ label, help, onChange, ...input }: Props): ReactNode {
  return (
    <div className={styles.field}>
      <label className={styles.check}>
        <input type="checkbox" {...input} onChange={(event) => onChange(event.target.checked)} />
        <RichText as="span" text={label} />
      </label>
      {help && <RichText as="span" className="muted small" text={help} />}
    </div>
  );
}
