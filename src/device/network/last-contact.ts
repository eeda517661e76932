import type { ClockReading } from '../../domain/actions/action';
import type { Platform } from '../platform';

const KEY = 'last-contact';

export function recordContact(platform: Platform, serverTime: number): Promise<void> {
  const { shelf, now, onServerTime } = platform;
  onServerTime?.(serverTime);
  return shelf.write(KEY, { deviceTime: now(), serverTime } satisfies ClockReading);
}

export function readLastContact({ shelf }: Platform): Promise<ClockReading | undefined> {
  return shelf.read(KEY);
}
