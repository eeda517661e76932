/** Rules about ids and documents that both stores apply alike. */
import type { Doc, Range } from './store';

/** The name under which a document's one file is attached. */
export const FILE_NAME = 'file';

export interface FileStubs {
  _attachments?: Record<
    string,
    { content_type: string; digest: string; length: number; stub?: true }
  >;
}

const LAST_CHARACTER = '\u{10FFFF}';

/** Ids that start with an underscore belong to the database itself. */
export function isOrdinaryId(id: string, isPartitioned: boolean): boolean {
  return (isPartitioned ? /^[^_:][^:]*:[^_]/ : /^[^_]/).test(id);
}

/** Checks the id, and empties a tombstone so that a deleted document keeps nothing. */
export function prepareForWrite(doc: Doc, isPartitioned: boolean): Doc {
  if (typeof doc._id !== 'string' || !isOrdinaryId(doc._id, isPartitioned)) {
    const rule = isPartitioned ? 'must read "<account>:<rest>"' : 'must not be empty';
    throw new Error(`The id ${JSON.stringify(doc._id)} ${rule}, and cannot start with "_".`);
  }
  return doc._deleted ? { _id: doc._id, _rev: doc._rev, _deleted: true } : doc;
}

/** The ids between which a range lies. `after` can narrow it, and never leads out of the prefix. */
export function idBounds({ prefix, after, descending }: Range): { low: string; high: string } {
  const low = prefix;
  const high = prefix + LAST_CHARACTER;

  if (after === undefined) return { low, high };
  if (descending) return { low, high: compareIds(after, high) < 0 ? after : high };
  return { low: compareIds(after, low) > 0 ? after : low, high };
}

/** Both stores order ids by their UTF-8 bytes. */
export function compareIds(a: string, b: string): number {
  return Buffer.compare(Buffer.from(a), Buffer.from(b));
}
