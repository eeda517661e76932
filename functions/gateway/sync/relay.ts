/** Where another process runs the workers, brings its urgent news to this gateway's streams. */
import { setTimeout as pause } from 'node:timers/promises';
import type { FeedDoc } from '../../../src/domain/feeds/feed-doc';
import type { Services } from '../../modules/services';
import { inboxId } from '../../store/feed-storage';
import { URGENT_LANE, type Pointer, type Published } from '../../store/urgent-lane';

const PAGE_SIZE = 100;
const RETRY_MS = 1_000;

/** Relays whatever is published once this has resolved. Gives a function that stops it. */
export async function startRelay(services: Services): Promise<() => Promise<void>> {
  const { store, nudges, log } = services;
  const lane = await store.open(URGENT_LANE);
  const stop = new AbortController();
  const { signal } = stop;
  let since = (await lane.info()).lastSeq;

  async function relay({ urgent, changed }: Published): Promise<void> {
    for (const { feed, accountId, key } of urgent) {
      const id = accountId ? inboxId(accountId, key) : key;
      const doc = await (await store.open(feed)).get<FeedDoc>(id);
      if (doc) nudges.sendUrgent({ feed, accountId, key, data: doc.data });
    }
    nudges.send(changed);
  }

  async function step(): Promise<void> {
    const { changes, lastSeq } = await lane.changes<Pointer>({ since, limit: PAGE_SIZE });
    for (const { doc } of changes) {
      if (doc?.stage === 'published' && doc.processId !== nudges.processId) await relay(doc);
    }
    since = lastSeq;
    if (changes.length === 0) await lane.waitForChange(since, signal);
  }

  async function follow(): Promise<void> {
    while (!signal.aborted) {
      await step().catch(async (err: unknown) => {
        log.error({ err }, "Another process's urgent news could not be read.");
        await pause(RETRY_MS, undefined, { signal }).catch(() => undefined);
      });
    }
  }

  const done = follow();
  return () => {
    stop.abort();
    return done;
  };
}
