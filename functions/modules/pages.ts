import { pagesIn } from '../store/pages-in';
import type { Stored } from '../store/store';
import type { Services } from './services';

/** A long read that lets urgent work pass. With a job's signal, it throws once that aborts. */
export async function* pagesOf<T>(
  { store, urgency, signal }: Services & { signal?: AbortSignal },
  databaseName: string,
  prefix: string,
): AsyncGenerator<Stored<T>[]> {
  for await (const docs of pagesIn<T>(await store.open(databaseName), prefix)) {
    await urgency.standAside();
    signal?.throwIfAborted();
    yield docs;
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
