import { useRef, type ReactNode } from 'react';

/** The function that asks for a file, and the hidden input that it needs in the page. */
export function useFilePicker(
  testId: string,
  onFile: (file: File) => unknown,
  accept?: string,
): [open: () => void, input: ReactNode] {
  const ref = useRef<HTMLInputElement>(null);
  const input = (
    <input
      ref={ref}
      type="file"
      accept={accept}
      hidden
      data-testid={testId}
      onChange={({ target }) => {
        if (target.files?.[0]) onFile(target.files[0]);
        // Emptied, so that choosing the same file again is a change too.
        target.value = '';
      }}
    />
  );
  return [() => ref.current?.click(), input];
}
