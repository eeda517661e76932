import leveldown from 'leveldown';
import PouchDB from 'pouchdb';
import type { DatabaseSettings } from '../databases';
import { FILE_NAME, prepareForWrite } from '../documents';
import { inOrder } from '../in-order';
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
import { pouchWriter } from './pouch-writes';
import { compactAll, sweepDeleted } from './sweep';
import { queueWrites } from './write-queue';

export interface EmbeddedDatabase extends Database {
  close(): Promise<void>;
}

export async function openEmbeddedDatabase(
  folder: string,
  { partitioned, revsLimit, sweep }: DatabaseSettings,
): Promise<EmbeddedDatabase> {
  const level = leveldown(folder);
  const sweepNow = sweep ? sweepDeleted(level) : undefined;

  const options = { db: () => level, auto_compaction: true, revs_limit: revsLimit, migrate: false };
  const pouch = new PouchDB(folder, options);
  await pouch.info();

  const enqueue = queueWrites(pouchWriter(pouch, level));
  const flush = createFlush(level, folder);
  const waiters = new Set<() => void>();
  // LevelDB writes on a pool of threads, which would let an earlier state overtake a later.
  const inTurn = inOrder();
  const inCompaction = inOrder();

  let isClosed = false;

  /** leveldown ends the process when it is written to after closing. */
  function checkOpen(): void {
    if (isClosed) throw new Error('The store is closed.');
  }

  async function write(docs: readonly Doc[], options?: WriteOptions): Promise<WriteResult[]> {
    checkOpen();
    const results = await enqueue(docs.map((doc) => prepareForWrite(doc, partitioned)));
    if (options?.flush) await flush();

    if (results.some((result) => !result.conflict)) waiters.forEach((wake) => wake());
    return results;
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
      checkOpen();
      await inTurn(() => writeLocal(level, name, value));
      if (options?.flush) await flush();
    },

    async writeFile(doc, { contentType, bytes }, options) {
      const _attachments = { [FILE_NAME]: { content_type: contentType, data: bytes } };
      const withFile = { ...doc, _attachments };
      const [result] = await write([withFile], options);
      return result as WriteResult;
    },

    async compact() {
      checkOpen();
      await inCompaction(() => compactAll(level));
    },

    async close() {
      isClosed = true;
      await inCompaction(async () => undefined);
      await inTurn(() => enqueue([]));
      await flush();
      await sweepNow?.();
      await pouch.close();
      waiters.forEach((wake) => wake());
    },
  };
}
