/** Ids travel in request bodies, never in paths, where `..` or `_all_docs` would mean more. */
import { compareIds, FILE_NAME, idBounds, isOrdinaryId } from '../documents';
import { CouchError } from '../errors';
import type { Range, Revision, Stored, StoredFile } from '../store';
import type { Remote } from './connection';

const PAGE_SIZE = 2000;

interface Row<T> {
  id?: string;
  value?: { rev: string };
  doc?: Stored<T> | null;
  error?: string;
}

interface InlineFiles {
  _attachments?: Record<string, { content_type: string; data: string }>;
}

export async function readDocs<T>(
  remote: Remote,
  ids: readonly string[],
): Promise<(Stored<T> | undefined)[]> {
  const rows = await readRows<T>(remote, ids, { include_docs: true });
  return ids.map((id) => rows.get(id)?.doc ?? undefined);
}

export async function readAttachedFile(
  remote: Remote,
  id: string,
): Promise<StoredFile | undefined> {
  const rows = await readRows<InlineFiles>(remote, [id], { include_docs: true, attachments: true });
  const file = rows.get(id)?.doc?._attachments?.[FILE_NAME];
  return file && { contentType: file.content_type, bytes: Buffer.from(file.data, 'base64') };
}

export async function readRevisions(
  remote: Remote,
  ids: readonly string[],
): Promise<(Revision | undefined)[]> {
  const rows = await readRows(remote, ids, {});
  if (rows.size === 0) return ids.map(() => undefined);

  const { results } = await remote.send<{ results: { id: string; docs: { ok?: Revision }[] }[] }>({
    method: 'POST',
    path: `${remote.path}/_bulk_get`,
    query: { revs: true, latest: true },
    body: { docs: [...rows].map(([id, row]) => ({ id, rev: row.value?.rev })) },
  });

  const revisions = new Map(results.map(({ id, docs }) => [id, docs[0]?.ok]));
  const lost = [...rows.keys()].find((id) => !revisions.get(id));
  if (lost) throw new CouchError(`CouchDB lists "${lost}" but could not read it.`);
  return ids.map((id) => revisions.get(id));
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
    const { rows } = await remote.send<{ rows: (Row<T> & { id: string })[] }>({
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

/** The rows of the ids that were ever written. */
async function readRows<T>(
  { send, path, partitioned }: Remote,
  ids: readonly string[],
  query: Record<string, boolean>,
): Promise<Map<string, Row<T>>> {
  const keys = [...new Set(ids)].filter((id) => isOrdinaryId(id, partitioned));
  const found = new Map<string, Row<T>>();

  for (let start = 0; start < keys.length; start += PAGE_SIZE) {
    const { rows } = await send<{ rows: Row<T>[] }>({
      method: 'POST',
      path: `${path}/_all_docs`,
      query,
      body: { keys: keys.slice(start, start + PAGE_SIZE) },
    });

    for (const row of rows) {
      if (row.id !== undefined) found.set(row.id, row);
      else if (row.error !== 'not_found')
        throw new CouchError(`CouchDB could not read: ${row.error}`);
    }
  }
  return found;
}
