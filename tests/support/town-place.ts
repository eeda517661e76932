import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openStore } from '../../functions/store/open-store';

/**
 * Somewhere empty for one town: a folder, and a prefix of its own on the CouchDB that
 * `COUCHDB_URL` names, if any.
 */
export async function newTownPlace() {
  const DATA_DIR = await mkdtemp(join(tmpdir(), 'hereabouts-'));
  const couch = process.env.COUCHDB_URL ? new URL(process.env.COUCHDB_URL) : undefined;
  const prefix = `test${randomBytes(6).toString('hex')}`;
  const COUCHDB_URL = couch ? new URL(`/${prefix}`, couch).href : '';

  async function dropDatabases(server: URL) {
    const store = await openStore({ dataDir: DATA_DIR, couchdbUrl: COUCHDB_URL });
    const credentials = decodeURIComponent(`${server.username}:${server.password}`);
    const headers = { authorization: `Basic ${Buffer.from(credentials).toString('base64')}` };
    for (const name of await store.list()) {
      await fetch(`${server.origin}/${prefix}_${name}`, { method: 'DELETE', headers });
    }
    await store.close();
  }

  return {
    env: { DATA_DIR, COUCHDB_URL },
    async remove() {
      if (couch) await dropDatabases(couch);
      await rm(DATA_DIR, { recursive: true, force: true });
    },
  };
}
