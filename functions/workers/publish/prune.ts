import type { FeedDoc } from '../../../src/domain/feeds/feed-doc';
import { INBOX_FEED, isFeed } from '../../../src/domain/feeds/feed-names';
import type { FeedChanged } from '../../modules/nudges';
import { BEGINNING, type Database, type Store } from '../../store/store';
import { writeAll } from '../../store/write-all';

const PAGE_SIZE = 1_000;

/** Deletes what has expired from every feed. The inbox has no tombstones, so it nudges nobody. */
export async function pruneFeeds(store: Store, now: number): Promise<FeedChanged[]> {
  const changed: FeedChanged[] = [];
  for (const feed of (await store.list()).filter(isFeed)) {
    const count = await prune(await store.open(feed), now);
    if (count > 0 && feed !== INBOX_FEED) changed.push({ feed });
  }
  return changed;
}

async function prune(feed: Database, now: number): Promise<number> {
  let count = 0;
  for (let since = BEGINNING; ;) {
    const { changes, lastSeq } = await feed.changes<FeedDoc>({ since, limit: PAGE_SIZE });
    if (changes.length === 0) return count;

    const expired = changes.filter(({ doc }) => (doc?.expiresAt ?? Infinity) <= now);
    await writeAll(
      feed,
      expired.map(({ id, rev }) => ({ _id: id, _rev: rev, _deleted: true })),
    );
    count += expired.length;
    since = lastSeq;
  }
}
