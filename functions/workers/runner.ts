/** The one change-feed runner: back-pressure, checkpoint and restart. */
import { setTimeout as pause } from 'node:timers/promises';
import { MINUTE_MS } from '../../src/domain/actions/clock';
import type { Services } from '../modules/services';
import type { Stored } from '../store/store';

const BATCH_SIZE = 1_000;
const TIDY_EVERY_MS = MINUTE_MS;
const LONGEST_PAUSE_MS = 10_000;

export interface Worker<T> {
  name: string;
  /** The database that it follows. */
  source: string;
  /** Called at the start and after every failure, so that nothing in memory outlives one. */
  open(): Promise<OpenWorker<T>>;
}

export interface OpenWorker<T> {
  since: string;
  /** May see a document more than once. It stores `lastSeq` as its checkpoint when it is done. */
  handle(docs: Stored<T>[], lastSeq: string): Promise<void>;
  /** Work that the clock brings. Runs at the start and then every minute, between batches. */
  tidy(): Promise<void>;
}

/** Runs until the signal aborts, and finishes the batch at hand before it returns. */
export async function runWorker<T>(
  worker: Worker<T>,
  services: Services,
  signal: AbortSignal,
): Promise<void> {
  let failures = 0;
  while (!signal.aborted) {
    try {
      await follow(worker, services, signal, () => (failures = 0));
    } catch (error) {
      services.log.error({ err: error, worker: worker.name }, 'A worker failed, and will restart.');
      const pauseMs = Math.min(100 * 2 ** failures++, LONGEST_PAUSE_MS);
      await pause(pauseMs, undefined, { signal }).catch(() => undefined);
    }
  }
}

async function follow<T>(
  worker: Worker<T>,
  { store, now }: Services,
  signal: AbortSignal,
  onProgress: () => void,
): Promise<void> {
  const source = await store.open(worker.source);
  const open = await worker.open();
  let { since } = open;
  let tidiedAt = -Infinity;

  while (!signal.aborted) {
    if (Math.abs(now() - tidiedAt) >= TIDY_EVERY_MS) {
      await open.tidy();
      tidiedAt = now();
    }

    const { changes, lastSeq } = await source.changes<T>({ since, limit: BATCH_SIZE });
    if (changes.length === 0) {
      await within(TIDY_EVERY_MS, signal, (sooner) => source.waitForChange(lastSeq, sooner));
      continue;
    }

    await open.handle(
      changes.flatMap(({ doc }) => doc ?? []),
      lastSeq,
    );
    since = lastSeq;
    onProgress();
  }
}

/** `AbortSignal.any` keeps what it made alive for as long as its source on Node 20. */
async function within(
  timeoutMs: number,
  signal: AbortSignal,
  wait: (signal: AbortSignal) => Promise<void>,
): Promise<void> {
  if (signal.aborted) return;

  const sooner = new AbortController();
  const abort = (): void => sooner.abort();
  const timer = setTimeout(abort, timeoutMs);
  signal.addEventListener('abort', abort);
  try {
    await wait(sooner.signal);
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
  }
}
