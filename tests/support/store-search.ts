import { openStore } from '../../functions/store/open-store';
import type { Store } from '../../functions/store/store';
import type { Server } from './server-process';

/** Stops the server, and gives every document of every database, as text under its database's name. */
export async function everythingStored(server: Server) {
  await server.kill('SIGTERM');
  const { DATA_DIR: dataDir, COUCHDB_URL: couchdbUrl } = server.env;
  const store = await openStore({ dataDir, couchdbUrl });
  return documentsIn(store).finally(() => store.close());
}

export async function documentsIn(store: Store) {
  const journal = await (await store.open('records')).readState('journal');
  const all = [{ database: 'records', text: JSON.stringify(journal ?? null) }];
  for (const database of await store.list()) {
    const docs = await (await store.open(database)).range({ prefix: '' });
    all.push(...docs.map((doc) => ({ database, text: JSON.stringify(doc) })));
  }

  return {
    /** The names of the databases that hold these words anywhere. */
    mentioning(words: string): string[] {
      const found = all.filter(({ text }) => text.includes(words));
      return [...new Set(found.map(({ database }) => database))].sort();
    },
  };
}
