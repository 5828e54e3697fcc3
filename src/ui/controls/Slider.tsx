import { useId, type ReactNode } from 'react';
import styles from './fields.module.css';
import { Labeled, type LabelProps } from './Labeled';

interface Props extends LabelProps {
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step?: number;
  /** The value as the user reads it, with its unit. */
  readonly text: string;
  readonly onChange: (value: number) => void;
}

export function Slider({ label, labelAt, help, text, onChange, ...input }: Props): ReactNode {
  const id = useId();
  return (
    <Labeled id={id} label={label} labelAt={labelAt} help={help}>
      <span className={styles.slider}>
        <input
          id={id}
          type="range"
          {...input}
          aria-valuetext={text}
          onChange={(event) => onChange(event.target.valueAsNumber)}
        />
        <output htmlFor={id} aria-hidden="true">
          {text}
        </output>
      </span>
    </Labeled>
  );
}
