import type { LevelDown } from 'leveldown';
import type { Doc, WriteResult } from '../store';
import { readBeforeWrite, type History } from './pouch-files';

/**
 * Gives the function that writes one batch through PouchDB. It must not be run twice at once.
 *
 * Conflicts are found here and never reach PouchDB: with auto-compaction, PouchDB 9 stores the
 * refused revision in the history, where it can later win without a body.
 */
export function pouchWriter(
  pouch: PouchDB.Database,
  level: LevelDown,
): (docs: readonly Doc[]) => Promise<WriteResult[]> {
  const get = level.get.bind(level);
  const notFound = new Error('NotFound');
  let readAhead = new Map<string, string | undefined>();

  // PouchDB would fetch each history, and then each replaced body, in a trip of its own.
  level.get = (key, options, done) => {
    const text = readAhead.get(key);
    if (readAhead.delete(key)) queueMicrotask(() => done(text ? null : notFound, text));
    else get(key, options, done);
  };

  return async (docs) => {
    const { histories, entries } = await readBeforeWrite(
      level,
      docs.map(({ _id }) => _id),
    );
    readAhead = entries;

    const accepted = new Map<string, Doc>();
    const isAccepted = docs.map((doc, index) => {
      const next = accepted.has(doc._id) ? undefined : continuing(histories[index], doc);
      if (next) accepted.set(doc._id, next);
      return next !== undefined;
    });

    const replies = (await pouch.bulkDocs([...accepted.values()]).catch(rethrow)).values();
    return docs.map(({ _id: id }, index) => {
      if (!isAccepted[index]) return { id, conflict: true };

      const reply: PouchDB.Core.Response | PouchDB.Core.Error | undefined = replies.next().value;
      return reply && 'ok' in reply ? { id, rev: reply.rev } : rethrow(reply);
    });
  };
}

/** The document as the next revision of its history, or nothing where it conflicts. */
function continuing(history: History | undefined, doc: Doc): Doc | undefined {
  if (!history) return doc._rev ? undefined : doc;
  if (!history.deleted) return doc._rev === history.winningRev ? doc : undefined;
  return doc._rev || doc._deleted ? undefined : { ...doc, _rev: history.winningRev };
}

/** PouchDB's errors are not always instances of `Error`. */
function rethrow(cause?: PouchDB.Core.Error): never {
  throw new Error(`The embedded store could not write: ${cause?.message}`, { cause });
}
