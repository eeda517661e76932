import leveldown from 'leveldown';
import PouchDB from 'pouchdb';
import type { DatabaseSettings } from '../databases';
import { FILE_NAME, prepareForWrite } from '../documents';
import type { Database, Doc, WriteOptions, WriteResult } from '../store';
import { createFlush } from './level';
import {
  readAttachedFile,
  readChanges,
  readDocs,
  readLocal,
  readRange,
  readRevisions,
  writeLocal,
} from './pouch-files';

export interface EmbeddedDatabase extends Database {
  close(): Promise<void>;
}

export async function openEmbeddedDatabase(
  folder: string,
  { partitioned, revsLimit }: DatabaseSettings,
): Promise<EmbeddedDatabase> {
  const level = leveldown(folder);
  const options = { db: () => level, auto_compaction: true, revs_limit: revsLimit, migrate: false };
  const pouch = new PouchDB(folder, options);
  await pouch.info();

  const flush = createFlush(level, folder);
  const waiters = new Set<() => void>();
  let stateWritten: Promise<unknown> = Promise.resolve();

  async function write(docs: readonly Doc[], options?: WriteOptions): Promise<WriteResult[]> {
    const prepared = docs.map((doc) => prepareForWrite(doc, partitioned));
    const replies = prepared.length > 0 ? await pouch.bulkDocs(prepared).catch(rethrow) : [];
    if (options?.flush) await flush();

    if (replies.some((reply) => 'ok' in reply)) waiters.forEach((wake) => wake());
    return prepared.map((doc, index) => toResult(doc._id, replies[index]));
  }

  async function info(): Promise<{ docCount: number; lastSeq: string }> {
    const { doc_count, update_seq } = await pouch.info();
    return { docCount: doc_count, lastSeq: String(update_seq) };
  }

  /** A sequence that this database never gave, as after a restore, rewinds to the beginning. */
  async function position(since: string): Promise<number> {
    return /^\d+$/.test(since) && Number(since) <= Number((await info()).lastSeq) ? +since : 0;
  }

  return {
    write,
    info,
    get: async <T>(id: string) => (await readDocs<T>(level, [id]))[0],
    getMany: (ids) => readDocs(level, ids),
    range: (range) => readRange(level, range),
    revisions: (ids) => readRevisions(level, ids),
    readState: (name) => readLocal(level, name),
    readFile: (id) => readAttachedFile(level, id),

    async changes<T>({ since, limit }: { since: string; limit: number }) {
      const from = await position(since);
      const changes = await readChanges<T>(level, from, Math.max(1, limit));
      return { changes, lastSeq: changes.at(-1)?.seq ?? String(from) };
    },

    waitForChange(since, signal) {
      return new Promise((resolve) => {
        function wake(): void {
          waiters.delete(wake);
          signal.removeEventListener('abort', wake);
          resolve();
        }

        waiters.add(wake);
        signal.addEventListener('abort', wake);
        info().then(({ lastSeq }) => (signal.aborted || lastSeq !== since) && wake(), wake);
      });
    },

    async writeState(name, value, options) {
      // LevelDB writes on a pool of threads, which would let an earlier value overtake a later.
      const written = stateWritten.then(() => writeLocal(level, name, value));
      stateWritten = written.catch(() => undefined);
      await written;
      if (options?.flush) await flush();
    },

    async writeFile(doc, { contentType, bytes }, options) {
      const _attachments = { [FILE_NAME]: { content_type: contentType, data: bytes } };
      const withFile = { ...doc, _attachments };
      const [result] = await write([withFile], options);
      return result as WriteResult;
    },

    async close() {
      await stateWritten;
      await flush();
      await pouch.close();
      waiters.forEach((wake) => wake());
    },
  };
}

function toResult(id: string, reply?: PouchDB.Core.Response | PouchDB.Core.Error): WriteResult {
  if (reply && 'ok' in reply) return { id, rev: reply.rev };
  if (reply?.status === 409) return { id, conflict: true };
  return rethrow(reply);
}

/** PouchDB's errors are not always instances of `Error`. */
function rethrow(cause?: PouchDB.Core.Error): never {
  throw new Error(`The embedded store could not write: ${cause?.message}`, { cause });
}
