/** Ids never travel in paths, where `..` or `_all_docs` would mean more. */
import { compareIds, FILE_NAME, idBounds, isOrdinaryId } from '../documents';
import { CouchError } from '../errors';
import type { Doc, Range, Revision, Stored, StoredFile } from '../store';
import type { Remote } from './connection';

const PAGE_SIZE = 2000;

interface BulkGetReply<T> {
  results: { id: string; docs: { ok?: Stored<T & Doc>; error?: { error: string } }[] }[];
}

interface InlineFiles {
  _attachments?: Record<string, { content_type: string; data: string }>;
}

export async function readDocs<T>(
  remote: Remote,
  ids: readonly string[],
): Promise<(Stored<T> | undefined)[]> {
  const docs = await readWinners<T>(remote, ids, {});
  return docs.map((doc) => (doc?._deleted ? undefined : doc));
}

export function readRevisions(
  remote: Remote,
  ids: readonly string[],
): Promise<(Revision | undefined)[]> {
  return readWinners<Revision>(remote, ids, { revs: true });
}

export async function readAttachedFile(
  remote: Remote,
  id: string,
): Promise<StoredFile | undefined> {
  const [doc] = await readWinners<InlineFiles>(remote, [id], { attachments: true });
  const file = doc?._attachments?.[FILE_NAME];
  return file && { contentType: file.content_type, bytes: Buffer.from(file.data, 'base64') };
}

export async function readRange<T>(remote: Remote, range: Range): Promise<Stored<T>[]> {
  const { low, high } = idBounds(range);
  if (compareIds(low, high) > 0) return [];

  const { limit = Infinity, descending = false } = range;
  const partition = remote.partitioned && /^([^_:][^:]*):/.exec(range.prefix)?.[1];
  const scope = partition && /^[\w-]+$/.test(partition) ? `/_partition/${partition}` : '';
  const docs: Stored<T>[] = [];
  let passed = range.after;
  let startkey = descending ? high : low;

  while (docs.length < limit) {
    // One more than is missing, as the first row may be the one already passed.
    const size = Math.min(limit - docs.length + 1, PAGE_SIZE);
    const endkey = descending ? low : high;
    const { rows } = await remote.send<{ rows: { id: string; doc: Stored<T> | null }[] }>({
      path: `${remote.path}${scope}/_all_docs`,
      query: { startkey, endkey, descending, limit: size, include_docs: true },
    });

    for (const { id, doc } of rows) {
      if (doc && id !== passed && isOrdinaryId(id, false)) docs.push(doc);
    }

    const last = rows.at(-1);
    if (!last || rows.length < size) break;
    passed = startkey = last.id;
  }
  return docs.slice(0, limit);
}

/** The winning revision of each id. `_bulk_get` is several times faster than `_all_docs` with keys. */
async function readWinners<T>(
  { send, path, partitioned }: Remote,
  ids: readonly string[],
  query: Record<string, boolean>,
): Promise<(Stored<T & Doc> | undefined)[]> {
  const wanted = [...new Set(ids)].filter((id) => isOrdinaryId(id, partitioned));
  const winners = new Map<string, Stored<T & Doc>>();

  for (let start = 0; start < wanted.length; start += PAGE_SIZE) {
    const body = { docs: wanted.slice(start, start + PAGE_SIZE).map((id) => ({ id })) };
    const reply = await send<BulkGetReply<T>>({
      method: 'POST',
      path: `${path}/_bulk_get`,
      query,
      body,
    });

    for (const { id, docs: leaves } of reply.results) {
      for (const { ok: leaf, error } of leaves) {
        if (error && error.error !== 'not_found') {
          throw new CouchError(`CouchDB could not read "${id}": ${error.error}`);
        }
        if (leaf && beats(leaf, winners.get(id))) winners.set(id, leaf);
      }
    }
  }
  return ids.map((id) => winners.get(id));
}

/** CouchDB's rule, where a cluster took two writes: alive, then the longer history, then the hash. */
function beats(leaf: Stored<Doc>, rival: Stored<Doc> | undefined): boolean {
  if (!rival) return true;
  if (!leaf._deleted !== !rival._deleted) return !leaf._deleted;

  const lead = parseInt(leaf._rev, 10) - parseInt(rival._rev, 10);
  return lead === 0 ? leaf._rev > rival._rev : lead > 0;
}
