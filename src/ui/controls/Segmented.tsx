import { useId, type ReactNode } from 'react';
import styles from './fields.module.css';
import { RichText } from './RichText';
import type { Option } from './Select';

interface Props<Value extends string> {
  /** Read out, not shown. */
  readonly label: string;
  /** The labels by value, or a list. */
  readonly options: Readonly<Record<Value, string>> | readonly Option<Value>[];
  readonly disabled?: boolean;
  readonly value: Value | undefined;
  readonly onChange: (value: Value) => void;
}

/** A few choices side by side, as radio buttons. */
export function Segmented<Value extends string>(props: Props<Value>): ReactNode {
  const name = useId();
  const options: readonly Option<Value>[] = Array.isArray(props.options)
    ? props.options
    : Object.entries(props.options).map(([value, label]) => ({ value, label }));
  return (
    <div role="radiogroup" aria-label={props.label} className={styles.segmented}>
      {options.map((option) => (
        <label key={option.value}>
          <input
            type="radio"
            name={name}
            checked={option.value === props.value}
            disabled={props.disabled}
            onChange={() => props.onChange(option.value)}
          />
          <RichText as="span" text={option.label} />
        </label>
      ))}
    </div>
  );
}
