/** Where processes share a store, only the one that holds the lease runs the workers. */
import { randomUUID } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import { FORMAT_VERSION } from '../../src/domain/actions/action';
import type { Services } from '../modules/services';
import { updateDoc } from '../store/update';

const LEASE_ID = 'lease:workers';
const LEASE_MS = 10_000;
const RENEW_EVERY_MS = 2_000;

interface Lease {
  v: number;
  holder: string;
  expiresAt: number;
}

/** Runs `work` whenever this process holds the lease, and stops it when it no longer does. */
export async function withLease(
  { store, log, now }: Services,
  signal: AbortSignal,
  work: (signal: AbortSignal) => Promise<void>,
): Promise<void> {
  if (store.isExclusive) return work(signal);

  const records = await store.open('records');
  const holder = randomUUID();

  async function holdUntil(expiresAt: number): Promise<boolean> {
    try {
      const lease = await updateDoc<Lease>(records, LEASE_ID, (current) => {
        const isFree = !current || current.holder === holder || current.expiresAt <= now();
        return isFree ? { v: FORMAT_VERSION, holder, expiresAt } : undefined;
      });
      return lease?.holder === holder;
    } catch (error) {
      log.error({ err: error }, "The workers' lease could not be written.");
      return false;
    }
  }

  let running: { stop: AbortController; done: Promise<void> } | null = null;
  async function stopWork(): Promise<void> {
    running?.stop.abort();
    await running?.done;
    running = null;
  }

  while (!signal.aborted) {
    if (!(await holdUntil(now() + LEASE_MS))) await stopWork();
    else if (!running) {
      const stop = new AbortController();
      running = { stop, done: work(stop.signal) };
    }
    await pause(RENEW_EVERY_MS, undefined, { signal }).catch(() => undefined);
  }

  if (running) {
    await stopWork();
    await holdUntil(0);
  }
}
