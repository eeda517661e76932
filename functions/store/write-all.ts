import type { Database, Doc, WriteOptions } from './store';

/**
 * Writes for a database's only writer, to whom a conflict means that there is a second one.
 * Resolves to the documents with their new revisions.
 */
export async function writeAll<T extends Doc>(
  database: Database,
  docs: readonly T[],
  options?: WriteOptions,
): Promise<T[]> {
  if (docs.length === 0) return [];

  const results = await database.write(docs, options);
  return docs.map((doc, at) => {
    const result = results[at];
    if (!result || result.conflict) throw new Error(`Another writer changed "${doc._id}".`);
    return { ...doc, _rev: result.rev };
  });
}
