import type { Stored } from '../store/store';
import type { Services } from './services';

const PAGE_SIZE = 500;

/** A long read that lets urgent work pass. With a job's signal, it throws once that aborts. */
export async function* pagesOf<T>(
  { store, urgency, signal }: Services & { signal?: AbortSignal },
  databaseName: string,
  prefix: string,
): AsyncGenerator<Stored<T>[]> {
  const database = await store.open(databaseName);
  for (let after: string | undefined; ;) {
    await urgency.standAside();
    signal?.throwIfAborted();
    const docs = await database.range<T>({ prefix, after, limit: PAGE_SIZE });
    if (docs.length === 0) return;
    yield docs;
    after = docs.at(-1)?._id;
  }
}

export async function findDocs<T>(
  services: Services,
  databaseName: string,
  prefix: string,
  matches: (doc: Stored<T>) => boolean = () => true,
): Promise<Stored<T>[]> {
  const found: Stored<T>[] = [];
  for await (const docs of pagesOf<T>(services, databaseName, prefix)) {
    found.push(...docs.filter(matches));
  }
  return found;
}
