import type { Action } from './action';

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

/** More than any drift or slow upload explains. */
const JUMP_MS = 30 * MINUTE_MS;

export interface Timing {
  /** When the action was made, by the server's clock. Between 1970 and its arrival. */
  madeAt: number;
  /** The device's clock jumped, so `madeAt` is a guess and must not count against anyone. */
  clockJumped: boolean;
}

/** An action's age is a difference on the device's own clock, so a wrong clock cancels out. */
export function timingOf({ createdAt, sentAt, arrivedAt, lastContact }: Action): Timing {
  const ageMs = sentAt - createdAt;
  const madeAt = Math.max(arrivedAt - Math.max(ageMs, 0), 0);
  if (!lastContact) return { madeAt, clockJumped: ageMs < -JUMP_MS };

  const errorThenMs = lastContact.serverTime - lastContact.deviceTime;
  const errorNowMs = arrivedAt - sentAt;
  return {
    madeAt: Math.min(Math.max(madeAt, lastContact.serverTime), arrivedAt),
    clockJumped:
      ageMs < -JUMP_MS ||
      createdAt < lastContact.deviceTime - JUMP_MS ||
      Math.abs(errorThenMs - errorNowMs) > JUMP_MS,
  };
}
