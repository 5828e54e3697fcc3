import type { ReactNode } from 'react';
import { fieldName, type Field } from '../../core/field';
import { Checkbox } from './Checkbox';
import type { LabelProps } from './Labeled';
import { NumberInput } from './NumberInput';
import { Select } from './Select';

export type FieldValue = number | string | boolean | null | undefined;

interface Props extends Partial<LabelProps> {
  readonly field: Field;
  /** As `valueAt` gives it. */
  readonly value: unknown;
  /** For `withValueAt`: `undefined` when the field is emptied or unticked. */
  readonly onChange: (value: FieldValue) => void;
  /** A number field that may not be emptied. */
  readonly required?: boolean;
  /** What holds while there is no value. */
  readonly placeholder?: string;
}

/** The control for one field of a design or a grade. */
export function FieldInput({ field, value, onChange, required, ...rest }: Props): ReactNode {
  const label = rest.label ?? fieldName(field);
  const shared = { help: field.help, ...rest, label };
  if (field.kind === 'flag') {
    const toggle = (checked: boolean): void => onChange(checked || undefined);
    return <Checkbox label={label} help={shared.help} checked={value === true} onChange={toggle} />;
  }
  if (field.kind === 'choice') {
    const chosen =
      typeof value === 'string' ? value : rest.placeholder ? undefined : field.choices[0]?.value;
    return <Select {...shared} options={field.choices} value={chosen} onChange={onChange} />;
  }
  const input = (
    <NumberInput
      {...shared}
      range={field}
      value={typeof value === 'number' ? value : undefined}
      placeholder={value === null ? field.nullMeans : rest.placeholder}
      onChange={onChange}
      onClear={required ? undefined : () => onChange(undefined)}
    />
  );
  if (!field.nullMeans) return input;
  return (
    <div>
      {input}
      <Checkbox
        label={field.nullMeans}
        checked={value === null}
        onChange={(checked) => onChange(checked ? null : undefined)}
      />
    </div>
  );
}
