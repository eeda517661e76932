import { useEffect, useReducer } from 'react';
import { useDevice } from '../../../device/use-device';
import type { ServerTime } from '../../../domain/actions/server-time';

const TICK_MS = 5_000;

/** The server's time at this render. It renders again as time passes. */
export function useServerTime(): ServerTime {
  const [, tick] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    const timer = setInterval(tick, TICK_MS);
    return () => clearInterval(timer);
  }, []);
  return useDevice().serverTime();
}
