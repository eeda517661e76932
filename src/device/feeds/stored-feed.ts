// A feed on disk is a PouchDB database and a head that names it. The head is written after the
// documents, so a crash can repeat a page but never skip one. Writers hold the feed's lock.
import { FORMAT_VERSION } from '../../domain/actions/action';
import type { FeedChange } from '../../domain/feeds/sync-protocol';
import type { Identified } from '../../domain/records/records';
import type { Owner } from '../owner';
import { randomId } from '../storage/random-id';

export interface Head {
  /** Names the database. A new epoch gets a new one. */
  copyId: string;
  /** The server's sequence, from which the next pull goes on. */
  sequence: string;
  /** PouchDB's own sequence, from which a tab catches up with what another one stored. */
  updateSequence: number;
}

/** A document's key with its data, or with `null` where it is gone. */
export type Row = [key: string, data: Identified | null];

interface StoredDoc {
  v: number;
  data: Identified;
}

type Database = PouchDB.Database<StoredDoc>;

export function feedKey(owner: Owner, feed: string, part: string): string {
  return `${owner.id}/feed/${feed}/${part}`;
}

export function withFeedLock<T>(owner: Owner, feed: string, work: () => Promise<T>): Promise<T> {
  return owner.platform.lock(feedKey(owner, feed, ''), work);
}

export function readHead(owner: Owner, feed: string): Promise<Head | undefined> {
  return owner.platform.shelf.read(feedKey(owner, feed, 'head'));
}

export async function storedFeedNames({ id, platform }: Owner): Promise<string[]> {
  const keys = await platform.shelf.keys(`${id}/feed/`);
  return [...new Set(keys.flatMap((key) => key.split('/')[2] ?? []))];
}

export function rowOf({ id, deleted, doc }: FeedChange): Row {
  return [id, deleted || !doc ? null : doc.data];
}

/** Without a head to build on, the rows become a fresh copy, which replaces any other. */
export async function storeRows(
  owner: Owner,
  feed: string,
  { onto, rows, sequence }: { onto: Head | undefined; rows: readonly Row[]; sequence: string },
): Promise<Head> {
  const { shelf } = owner.platform;
  const copyId = onto?.copyId ?? randomId();
  let updateSequence = onto?.updateSequence ?? 0;

  if (rows.length > 0) {
    await shelf.write(feedKey(owner, feed, `copy/${copyId}`), copyId);
    updateSequence = await withCopy(owner, feed, copyId, (copy) => writeRows(copy, rows, !onto));
  }
  const head = { copyId, sequence, updateSequence };
  await shelf.write(feedKey(owner, feed, 'head'), head);
  if (!onto) await destroyCopies(owner, feed, copyId);
  return head;
}

/** What PouchDB took in after `since`, which is its own sequence. */
export async function readRows(
  owner: Owner,
  feed: string,
  head: Head,
  since: number,
): Promise<Row[]> {
  if (since === head.updateSequence) return [];
  return withCopy(owner, feed, head.copyId, async (copy) => {
    const found =
      since === 0
        ? (await copy.allDocs({ include_docs: true })).rows
        : (await copy.changes({ since, include_docs: true })).results;
    return found.map(({ id, doc }): Row => [id, doc?.data ?? null]);
  });
}

export function dropFeed(owner: Owner, feed: string): Promise<void> {
  return withFeedLock(owner, feed, async () => {
    await owner.platform.shelf.remove(['head', 'snapshot'].map((p) => feedKey(owner, feed, p)));
    await destroyCopies(owner, feed);
    owner.platform.tellTabs({ type: 'feed', feed });
  });
}

/** Each document goes on top of the local revision. The server's would branch at every gap. */
async function writeRows(copy: Database, rows: readonly Row[], isEmpty: boolean): Promise<number> {
  const latest = new Map(rows);
  const revisions = new Map<string, string>();
  const held = isEmpty ? [] : (await copy.allDocs({ keys: [...latest.keys()] })).rows;
  for (const row of held) {
    if ('value' in row && !row.value.deleted) revisions.set(row.id, row.value.rev);
  }

  const docs = [...latest].flatMap(([_id, data]) => {
    const _rev = revisions.get(_id);
    if (!data && !_rev) return [];
    const content = data ? { v: FORMAT_VERSION, data } : { _deleted: true };
    return { _id, ...(_rev && { _rev }), ...content } as PouchDB.Core.PutDocument<StoredDoc>;
  });
  const failure = (await copy.bulkDocs(docs)).find((result) => 'error' in result);
  if (failure) throw failure;
  return Number((await copy.info()).update_seq);
}

async function destroyCopies(owner: Owner, feed: string, exceptId?: string): Promise<void> {
  const prefix = feedKey(owner, feed, 'copy/');
  for (const key of await owner.platform.shelf.keys(prefix)) {
    const copyId = key.slice(prefix.length);
    if (copyId === exceptId) continue;
    await withCopy(owner, feed, copyId, (copy) => copy.destroy());
    await owner.platform.shelf.remove([key]);
  }
}

function withCopy<T>(
  owner: Owner,
  feed: string,
  copyId: string,
  work: (copy: Database) => Promise<T>,
): Promise<T> {
  return owner.platform.withDatabase(`${owner.id}-${feed}-${copyId}`, work);
}
