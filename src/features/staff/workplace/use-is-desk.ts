import { useSyncExternalStore } from 'react';

/** The same width as in the staff area's styles. */
const DESK = '(min-width: 64rem)';

function subscribe(listener: () => void): () => void {
  const query = matchMedia(DESK);
  query.addEventListener('change', listener);
  return () => query.removeEventListener('change', listener);
}

/** Whether there is room for the menu, a list and a map side by side. */
export function useIsDesk(): boolean {
  return useSyncExternalStore(subscribe, () => matchMedia(DESK).matches);
}
