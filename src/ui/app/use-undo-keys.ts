import { useEffect } from 'react';
import { redo, undo } from '../../state/design';
import { announce } from '../../state/notices';
import { TEXT_ENTRY } from '../controls/leave-field';

export const undoAloud = (): void => announce(undo() ? 'Undone.' : 'Nothing to undo.');
export const redoAloud = (): void => announce(redo() ? 'Redone.' : 'Nothing to redo.');

function onKeyDown(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  if (event.target instanceof Element && event.target.matches(TEXT_ENTRY)) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) redoAloud();
  else undoAloud();
}

/** Ctrl or ⌘ with Z, Shift+Z or Y. A text field keeps its own undo. */
export function useUndoKeys(): void {
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
