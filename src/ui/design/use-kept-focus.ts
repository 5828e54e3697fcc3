import { useEffect } from 'react';
import { onDesignChange } from '../../state/design';

/** The numbered control nearest to one that has gone: `zone-2` for `zone-3`. */
function nearest(id: string): HTMLElement | null {
  const [, kind, index] = /^(.*-)(\d+)$/.exec(id) ?? [];
  for (let at = Number(index); at >= 0; at--) {
    const control = document.getElementById(`${kind}${at}`);
    if (control && !control.matches(':disabled')) return control;
  }
  return document.getElementById('zone-0');
}

/** Where an edit or an undo takes the focused control away, the focus goes to its neighbor. */
export function useKeptFocus(): void {
  useEffect(
    () =>
      onDesignChange(() => {
        const focused = document.activeElement;
        requestAnimationFrame(() => {
          const lost = focused && !focused.isConnected && document.activeElement === document.body;
          if (lost) nearest(focused.id)?.focus({ preventScroll: true });
        });
      }),
    [],
  );
}
