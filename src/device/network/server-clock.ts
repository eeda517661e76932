import type { ClockReading } from '../../domain/actions/action';
import { serverTimeAt, type ServerTime } from '../../domain/actions/server-time';
import type { Platform } from '../platform';
import { readLastContact } from './last-contact';

export interface ServerClock {
  read(): ServerTime;
  /** Takes a time that the server has just sent. */
  set(serverTime: number): void;
}

/** `steadyNow` is a timer that nobody can set. It may stand still while the phone sleeps. */
export async function openServerClock(
  platform: Platform,
  steadyNow = (): number => performance.now(),
): Promise<ServerClock> {
  let contact: ClockReading | undefined = await readLastContact(platform);
  let countedFrom = steadyNow();

  return {
    read: () => serverTimeAt(platform.now(), contact, steadyNow() - countedFrom),
    set(serverTime) {
      contact = { deviceTime: platform.now(), serverTime };
      countedFrom = steadyNow();
    },
  };
}
