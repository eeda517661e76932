import type { ClockReading } from '../../domain/actions/action';
import type { Platform } from '../platform';

const KEY = 'last-contact';

export function recordContact({ shelf, now }: Platform, serverTime: number): Promise<void> {
  return shelf.write(KEY, { deviceTime: now(), serverTime } satisfies ClockReading);
}

export function readLastContact({ shelf }: Platform): Promise<ClockReading | undefined> {
  return shelf.read(KEY);
}
