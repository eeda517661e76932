// Reading thousands of documents from PouchDB takes seconds on a phone, and one value next to none.
// A snapshot may lag: whoever reads it catches up from PouchDB, starting at its head.
import type { Owner } from '../owner';
import { feedKey, readHead, withFeedLock, type Head, type Row } from './stored-feed';

export interface Snapshot {
  head: Head;
  rows: Row[];
}

/** As JSON, which parses faster than IndexedDB rebuilds the same objects. */
export async function readSnapshot(owner: Owner, feed: string): Promise<Snapshot | undefined> {
  const json = await owner.platform.shelf.read<string>(feedKey(owner, feed, 'snapshot'));
  return json === undefined ? undefined : (JSON.parse(json) as Snapshot);
}

export function writeSnapshot(owner: Owner, feed: string, snapshot: Snapshot): Promise<void> {
  return withFeedLock(owner, feed, async () => {
    const wasDropped = (await readHead(owner, feed))?.copyId !== snapshot.head.copyId;
    if (wasDropped) return;
    await owner.platform.shelf.write(feedKey(owner, feed, 'snapshot'), JSON.stringify(snapshot));
  });
}
