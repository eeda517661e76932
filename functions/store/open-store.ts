import type { Store } from './store';

export { StoreInUseError } from './errors';

export interface StoreLocation {
  dataDir: string;
  /** A last path segment is a prefix for database names: `/mytown` gives `mytown_actions`. */
  couchdbUrl?: string | undefined;
}

/** CouchDB where a URL is given, else the embedded store, which may throw `StoreInUseError`. */
export async function openStore({ dataDir, couchdbUrl }: StoreLocation): Promise<Store> {
  if (couchdbUrl) {
    const { openCouchStore } = await import('./couchdb/couch-store');
    return openCouchStore(couchdbUrl);
  }

  const { openEmbeddedStore } = await import('./embedded/embedded-store');
  return openEmbeddedStore(dataDir);
}
