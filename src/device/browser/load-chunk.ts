import { Refused } from '../../domain/refusals/refusal';

/** Code that loads late fails only where the signal went before the app was installed. */
export function loadChunk<T>(loading: Promise<T>): Promise<T> {
  return loading.catch(() => Promise.reject(new Refused('offline')));
}
