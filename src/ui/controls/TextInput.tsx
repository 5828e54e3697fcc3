import { useId, type ComponentProps, type ReactNode } from 'react';
import styles from './fields.module.css';
import { Labeled, type LabelProps } from './Labeled';

interface Props extends LabelProps, Omit<ComponentProps<'input'>, 'onChange'> {
  readonly value: string;
  /** On every keystroke. */
  readonly onChange: (text: string) => void;
  readonly problem?: string;
}

export function TextInput({ label, labelAt, help, problem, onChange, ...input }: Props): ReactNode {
  const id = useId();
  return (
    <Labeled id={id} label={label} labelAt={labelAt} help={help} problem={problem}>
      <input
        autoComplete="off"
        {...input}
        id={id}
        className={styles.box}
        aria-invalid={problem !== undefined}
        aria-describedby={`${id}-note`}
        onChange={(event) => onChange(event.target.value)}
      />
    </Labeled>
  );
}
