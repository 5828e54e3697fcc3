import { memo, useId, type ReactNode } from 'react';
import { isEqual } from '../../core/equal';
import styles from './fields.module.css';
import { Labeled, type LabelProps } from './Labeled';
import { plainText } from './RichText';

export interface Option<Value extends string = string> {
  readonly value: Value;
  readonly label: string;
  /** Options of one group are listed under its name. */
  readonly group?: string;
}

interface Props<Value extends string> extends LabelProps {
  readonly options: readonly Option<Value>[];
  readonly value: Value | undefined;
  readonly onChange: (value: Value) => void;
  /** Shown while the value is none of the options. */
  readonly placeholder?: string;
}

/** Comparing a long list takes far less time than drawing it again. */
const Options = memo(function Options({ options }: { options: readonly Option[] }): ReactNode {
  const optionsOf = (group: string | undefined): ReactNode =>
    options
      .filter((option) => option.group === group)
      .map((option) => (
        <option key={option.value} value={option.value}>
          {plainText(option.label)}
        </option>
      ));
  return (
    <>
      {optionsOf(undefined)}
      {[...new Set(options.flatMap((option) => option.group ?? []))].map((group) => (
        <optgroup key={group} label={group}>
          {optionsOf(group)}
        </optgroup>
      ))}
    </>
  );
}, isEqual);

export function Select<Value extends string>(props: Props<Value>): ReactNode {
  const { options, value, onChange } = props;
  const id = useId();
  const chosen = options.some((option) => option.value === value);
  return (
    <Labeled id={id} label={props.label} labelAt={props.labelAt} help={props.help}>
      <select
        id={id}
        className={styles.box}
        value={chosen ? value : ''}
        aria-describedby={`${id}-note`}
        onChange={(event) => onChange(event.target.value as Value)}
      >
        {!chosen && (
          <option value="" disabled>
            {props.placeholder ?? 'Choose…'}
          </option>
        )}
        <Options options={options} />
      </select>
    </Labeled>
  );
}
