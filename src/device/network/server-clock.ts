import type { ClockReading } from '../../domain/actions/action';
import { serverTimeAt, type ServerTime } from '../../domain/actions/server-time';
import type { Platform } from '../platform';
import { readLastContact } from './last-contact';

export interface ServerClock {
  /** Resolves once it knows of the contact before this page was opened. */
  restored: Promise<void>;
  read(): ServerTime;
  /** Takes a time that the server has just sent. */
  set(serverTime: number): void;
}

/** `performance.now` is a timer that nobody can set. It may stand still while the phone sleeps. */
export function openServerClock(platform: Platform): ServerClock {
  let contact: ClockReading | undefined;
  let countedFrom = performance.now();

  return {
    restored: readLastContact(platform).then((stored) => void (contact ??= stored)),
    read: () => serverTimeAt(platform.now(), contact, performance.now() - countedFrom),
    set(serverTime) {
      contact = { deviceTime: platform.now(), serverTime };
      countedFrom = performance.now();
    },
  };
}
