/** The devices that one round has yet to reach at one service. It knows no clock and no network. */
import { MINUTE_MS } from '../../../src/domain/actions/clock';
import type { Debt, Progress } from './delivery';

/** 1, 4, 16 and 64 seconds apart and so on, which comes to about three hours. */
const MAX_FAILURES = 16;
const LONGEST_BACK_OFF_MS = 15 * MINUTE_MS;
/** One failure may be about one device. This many in a row are about the service. */
const FAILURES_TO_PAUSE = 20;

export interface Queue {
  /** A device to try now. It stays owed until it is settled. */
  take(now: number): string | undefined;
  settle(key: string): void;
  /** Without counting as a failure. */
  postpone(key: string, dueAt: number): void;
  /** False where the device is given up. */
  fail(key: string, now: number, waitMs?: number): boolean;
  /** Lines up the retries whose time has come. */
  review(now: number): void;
  isDone(): boolean;
  progress(): Progress;
}

export function createQueue(keys: readonly string[], earlier?: Progress): Queue {
  let after = earlier?.after ?? '';
  // Backwards, to be taken from the end.
  const untried = keys
    .filter((key) => key > after)
    .sort()
    .reverse();
  const owed = new Map<string, Debt>(earlier?.owed);
  const waiting = new Set(owed.keys());
  const due: string[] = [];
  let failuresInARow = 0;
  let pausedUntil = 0;

  function wait(key: string, debt: Debt): void {
    owed.set(key, debt);
    waiting.add(key);
  }

  return {
    take(now) {
      if (now < pausedUntil) return undefined;
      const key = untried.pop();
      if (key === undefined) return due.pop();
      after = key;
      owed.set(key, { dueAt: now, failureCount: 0 });
      return key;
    },

    settle(key) {
      owed.delete(key);
      failuresInARow = 0;
    },

    postpone: (key, dueAt) => wait(key, { dueAt, failureCount: owed.get(key)?.failureCount ?? 0 }),

    fail(key, now, waitMs) {
      const failureCount = (owed.get(key)?.failureCount ?? 0) + 1;
      const backOffMs = Math.min(1_000 * 4 ** (failureCount - 1), LONGEST_BACK_OFF_MS);
      if (++failuresInARow >= FAILURES_TO_PAUSE) pausedUntil = now + (waitMs ?? 1_000);

      if (failureCount >= MAX_FAILURES) return !owed.delete(key);
      wait(key, { dueAt: now + Math.max(waitMs ?? 0, backOffMs), failureCount });
      return true;
    },

    review(now) {
      for (const key of waiting) {
        if ((owed.get(key)?.dueAt ?? now) > now) continue;
        waiting.delete(key);
        due.push(key);
      }
    },

    isDone: () => untried.length === 0 && owed.size === 0,
    progress: () => ({ after, owed: [...owed] }),
  };
}
