import { useCallback, useSyncExternalStore } from 'react';

/** The palette lies across the page, above the drawings. As in the view's style sheets. */
export const PALETTE_ACROSS = '(max-width: 1199px)';
export const PHONE = '(max-width: 600px)';

export function useMedia(query: string): boolean {
  const subscribe = useCallback(
    (changed: () => void) => {
      const list = matchMedia(query);
      list.addEventListener('change', changed);
      return () => list.removeEventListener('change', changed);
    },
    [query],
  );
  return useSyncExternalStore(subscribe, () => matchMedia(query).matches);
}
