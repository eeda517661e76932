import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../../src/domain/actions/clock';
import type { Message } from './message';

/** FCM's limit, and within every other service's. */
const LONGEST_TTL_MS = 28 * DAY_MS;
/** A mistaken header must not silence a device for good. */
const LONGEST_WAIT_MS = HOUR_MS;

export interface Reply {
  status: number;
  retryAfter: string | undefined;
  text: string;
}

/** No `reason` holds an address or a token, so it can be logged and shown. */
export type Outcome =
  | { type: 'sent' }
  /** The subscription is no more. */
  | { type: 'gone' }
  /** Sending it again cannot help. */
  | { type: 'rejected'; reason: string }
  /** `waitMs` is there where the service asks for a pause. */
  | { type: 'failed'; reason: string; waitMs?: number };

/** What a status means at every service. A redirect is rejected, never followed. */
export function outcomeOf({ status, retryAfter }: Reply, now: number, code?: string): Outcome {
  if (status >= 200 && status < 300) return { type: 'sent' };

  const reason = code && /^\w{1,60}$/.test(code) ? `${status} ${code}` : String(status);
  // Windows throttles with 406.
  const isThrottled = status === 429 || status === 406;
  if (!isThrottled && status !== 408 && status < 500) return { type: 'rejected', reason };

  const waitMs = waitMsOf(retryAfter, now) ?? (isThrottled ? MINUTE_MS : undefined);
  return { type: 'failed', reason, waitMs };
}

export function ttlSeconds({ expiresAt }: Message, now: number): number {
  return Math.max(0, Math.floor(Math.min(expiresAt - now, LONGEST_TTL_MS) / 1_000));
}

export function jsonIn<T>({ text }: Reply): Partial<T> {
  try {
    return (JSON.parse(text) as Partial<T> | null) ?? {};
  } catch {
    return {};
  }
}

/** `Retry-After` is in seconds, or a date. */
function waitMsOf(header: string | undefined, now: number): number | undefined {
  if (!header) return undefined;
  const waitMs = /^\d+$/.test(header) ? Number(header) * 1_000 : Date.parse(header) - now;
  return Number.isNaN(waitMs) ? undefined : Math.min(Math.max(waitMs, 1_000), LONGEST_WAIT_MS);
}
