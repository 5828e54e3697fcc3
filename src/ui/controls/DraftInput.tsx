import { useState, type ComponentProps, type ReactNode } from 'react';
import { TextInput } from './TextInput';

/** Reports its text on Enter or on leaving the field, so that typing calculates nothing. */
export function DraftInput({
  value,
  onChange,
  ...rest
}: ComponentProps<typeof TextInput>): ReactNode {
  const [draft, setDraft] = useState<string>();
  const commit = (): void => {
    if (draft !== undefined && draft !== value) onChange(draft);
    setDraft(undefined);
  };
  return (
    <TextInput
      maxLength={200}
      {...rest}
      value={draft ?? value}
      onChange={setDraft}
      onBlur={commit}
      onKeyDown={({ key }) => key === 'Enter' && commit()}
    />
  );
}
