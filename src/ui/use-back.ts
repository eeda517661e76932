import { useEffect, useEffectEvent } from 'react';

/**
 * Offers the browser's Back to `take`, which says whether it took it. The history stays as it is.
 * A browser without the Navigation API goes back as usual.
 */
export function useBack(take: () => boolean): void {
  const onNavigate = useEffectEvent((event: NavigateEvent) => {
    if (event.navigationType === 'traverse' && event.cancelable && take()) event.preventDefault();
  });

  useEffect(() => {
    const listening = new AbortController();
    window.navigation?.addEventListener('navigate', (event) => onNavigate(event), {
      signal: listening.signal,
    });
    return () => listening.abort();
  }, []);
}
