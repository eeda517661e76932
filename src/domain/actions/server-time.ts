import type { ClockReading } from './action';

/** The server's time as a device knows it. The truth is in between, unless its clock was set back. */
export interface ServerTime {
  /** It is certainly no earlier, whatever was done to the device's clock. */
  earliest: number;
  /** By the device's clock, corrected by the error that it had at the last contact. */
  latest: number;
}

/** `sureElapsedMs` was counted since the contact by a timer that nobody can set. */
export function serverTimeAt(
  deviceTime: number,
  contact: ClockReading | undefined,
  sureElapsedMs = 0,
): ServerTime {
  if (!contact) return { earliest: 0, latest: deviceTime };

  const earliest = contact.serverTime + sureElapsedMs;
  const byClock = contact.serverTime + deviceTime - contact.deviceTime;
  return { earliest, latest: Math.max(earliest, byClock) };
}
