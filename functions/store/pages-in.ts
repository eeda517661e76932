import type { Database, Stored } from './store';

/** Every document with that prefix, in id order. The next page is read when it is asked for. */
export async function* pagesIn<T>(
  database: Database,
  prefix: string,
  limit = 500,
): AsyncGenerator<Stored<T>[]> {
  for (let after: string | undefined; ;) {
    const docs = await database.range<T>({ prefix, after, limit });
    if (docs.length === 0) return;
    after = docs.at(-1)?._id;
    yield docs;
  }
}
