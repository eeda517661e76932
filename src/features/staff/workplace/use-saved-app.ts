import { useEffect, useState } from 'react';
import { saveApp, type AppSaving } from '../../../device/browser/save-app';

const RETRY_MS = 30_000;

/** Whether the app itself opens offline. A download that was cut is tried again. */
export function useSavedApp(isWanted: boolean, isOnline: boolean): AppSaving | 'saving' {
  const [state, setState] = useState<AppSaving | 'saving'>('saving');

  useEffect(() => {
    if (!isWanted) return;
    const stop = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;

    async function save(): Promise<void> {
      const outcome = await saveApp();
      if (stop.signal.aborted) return;
      setState(outcome);
      if (outcome === 'interrupted' && isOnline) timer = setTimeout(() => void save(), RETRY_MS);
    }

    void save();
    return () => {
      stop.abort();
      clearTimeout(timer);
    };
  }, [isWanted, isOnline]);

  return state;
}
