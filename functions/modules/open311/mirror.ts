import { pagesIn } from '../../store/pages-in';
import type { ChangesPage, Database, Stored } from '../../store/store';

export const PAGE_SIZE = 1_000;

/**
 * Keeps in memory a little of each document with that prefix. The first call reads them all, and
 * each later one only what has changed. `summarise` leaves a document out by giving `null`.
 */
export function mirror<T, Summary>(
  open: () => Promise<Database>,
  prefix: string,
  summarise: (doc: Stored<T>) => Summary | null,
): () => Promise<Summary[]> {
  const summaries = new Map<string, Summary>();
  let since: string | undefined;
  let turn: Promise<unknown> = Promise.resolve();

  function note(id: string, doc: Stored<T> | undefined): void {
    const summary = doc ? summarise(doc) : null;
    if (summary === null) summaries.delete(id);
    else summaries.set(id, summary);
  }

  async function readAll(database: Database): Promise<string> {
    const { lastSeq } = await database.info();
    for await (const docs of pagesIn<T>(database, prefix, PAGE_SIZE)) {
      for (const doc of docs) note(doc._id, doc);
    }
    return lastSeq;
  }

  async function catchUp(): Promise<Summary[]> {
    const database = await open();
    since ??= await readAll(database);
    for (;;) {
      const { changes, lastSeq }: ChangesPage<T> = await database.changes({
        since,
        limit: PAGE_SIZE,
      });
      for (const { id, doc } of changes) if (id.startsWith(prefix)) note(id, doc);
      since = lastSeq;
      if (changes.length === 0) return [...summaries.values()];
    }
  }

  return () => {
    const result = turn.then(catchUp);
    turn = result.catch(() => undefined);
    return result;
  };
}
