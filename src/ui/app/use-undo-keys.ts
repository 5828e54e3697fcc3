import { useEffect } from 'react';
import { redo, undo } from '../../state/design';
import { announce } from '../../state/notices';

const TEXT_ENTRY = 'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file])';

function onKeyDown(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  if (event.target instanceof Element && event.target.matches(TEXT_ENTRY)) return;
  event.preventDefault();
  const again = key === 'y' || event.shiftKey;
  (again ? redo : undo)();
  announce(again ? 'Redone.' : 'Undone.');
}

/** Ctrl or ⌘ with Z, Shift+Z or Y. A text field keeps its own undo. */
export function useUndoKeys(): void {
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
