import { once } from 'node:events';
import { isOrdinaryId } from '../documents';
import { BEGINNING, type Change, type ChangesPage, type Stored } from '../store';
import { allowing, type Remote } from './connection';

/** Shorter than the idle limit of common proxies. */
const LONG_POLL_MS = 25_000;

interface ChangeRow<T> {
  seq: string | number;
  id: string;
  changes: [{ rev: string }];
  deleted?: boolean;
  doc?: (Stored<T> & { _deleted?: boolean }) | null;
}

interface ChangesReply<T> {
  results: ChangeRow<T>[];
  last_seq: string | number;
}

export async function readChanges<T>(
  remote: Remote,
  { since, limit }: { since: string; limit: number },
): Promise<ChangesPage<T>> {
  if (!isSequence(since)) return readChanges(remote, { since: BEGINNING, limit });

  const request = remote.send<ChangesReply<T>>({
    path: `${remote.path}/_changes`,
    query: { since, limit: Math.max(1, limit), include_docs: true },
  });

  // A sequence that CouchDB cannot read, as after a move from the embedded store, rewinds.
  const reply = await (since === BEGINNING ? request : request.catch(allowing(400)));
  if (!reply) return readChanges(remote, { since: BEGINNING, limit });

  const lastSeq = String(reply.last_seq);
  const changes = reply.results.filter(({ id }) => isOrdinaryId(id, false)).map(toChange);
  const heldOnlyDesignDocs = changes.length === 0 && reply.results.length > 0;
  return heldOnlyDesignDocs ? readChanges(remote, { since: lastSeq, limit }) : { changes, lastSeq };
}

export async function waitForChange(
  { send, path, waiters }: Remote,
  since: string,
  signal: AbortSignal,
): Promise<void> {
  if (signal.aborted || !isSequence(since)) return;

  const poll = new AbortController();
  const wake = (): void => poll.abort();
  // A connection that died without a word would otherwise hold the wait for minutes.
  const overdue = setTimeout(wake, 2 * LONG_POLL_MS);
  signal.addEventListener('abort', wake);
  waiters.add(wake);

  try {
    const query = { since, feed: 'longpoll', limit: 1, timeout: LONG_POLL_MS };
    const reply = send({ path: `${path}/_changes`, query, signal: poll.signal });
    // Once the headers are in, a garbage collection can make `fetch` deaf to its signal.
    await Promise.race([reply.catch(allowing(400)), once(poll.signal, 'abort')]);
  } catch (error) {
    if (!poll.signal.aborted) throw error;
  } finally {
    clearTimeout(overdue);
    signal.removeEventListener('abort', wake);
    waiters.delete(wake);
  }
}

/** CouchDB also takes the word "now", which would skip changes. */
function isSequence(since: string): boolean {
  return /^\d/.test(since);
}

function toChange<T>({ seq, id, changes, deleted, doc }: ChangeRow<T>): Change<T> {
  const change = { seq: String(seq), id, rev: doc?._rev ?? changes[0].rev };
  return deleted || !doc || doc._deleted ? change : { ...change, doc };
}
