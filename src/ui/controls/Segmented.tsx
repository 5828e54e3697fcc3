import { useId, type ReactNode } from 'react';
import styles from './fields.module.css';
import { RichText } from './RichText';
import type { Option } from './Select';

interface Props<Value extends string> {
  /** Read out, not shown. */
  readonly label: string;
  readonly options: readonly Option<Value>[];
  readonly value: Value | undefined;
  readonly onChange: (value: Value) => void;
}

/** A few choices side by side, as radio buttons. */
export function Segmented<Value extends string>(props: Props<Value>): ReactNode {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={props.label} className={styles.segmented}>
      {props.options.map((option) => (
        <label key={option.value}>
          <input
            type="radio"
            name={name}
            checked={option.value === props.value}
            disabled={option.disabled}
            onChange={() => props.onChange(option.value)}
          />
          <RichText as="span" text={option.label} />
        </label>
      ))}
    </div>
  );
}
