import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import express from 'express';
import expressPouchDB from 'express-pouchdb';
import PouchDB from 'pouchdb';

export interface TestCouch {
  /** With credentials and without a path. */
  serverUrl: string;
  /** A `COUCHDB_URL` for a town of its own. */
  newTownUrl(): string;
  /** A request as the admin, past the store. */
  request(method: string, path: string, body?: unknown): Promise<Response>;
  /** Removes the towns that were made here. */
  close(): Promise<void>;
}

/** The CouchDB that `COUCHDB_URL` names, or else a stand-in on loopback. */
export async function startTestCouch(): Promise<TestCouch> {
  const real = process.env.COUCHDB_URL;
  const standIn = real ? undefined : await startStandIn();
  const url = new URL(real || standIn!.url);
  const serverUrl = url.href.replace(/(\/\/[^/]*).*/, '$1');
  const credentials = decodeURIComponent(`${url.username}:${url.password}`);
  const run = `test-${randomUUID().slice(0, 8)}`;
  let townCount = 0;

  const request = (method: string, path: string, body?: unknown) =>
    fetch(`${url.origin}/${path}`, {
      method,
      headers: { authorization: basic(credentials), 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });

  return {
    serverUrl,
    request,
    newTownUrl: () => `${serverUrl}/${run}-${++townCount}`,

    async close() {
      if (standIn) return standIn.close();

      const names: string[] = await (await request('GET', '_all_dbs')).json();
      for (const name of names) if (name.startsWith(run)) await request('DELETE', name);
    },
  };
}

function basic(credentials: string): string {
  return `Basic ${Buffer.from(credentials).toString('base64')}`;
}

/** express-pouchdb, with the parts of CouchDB that it lacks filled in. */
async function startStandIn() {
  const folder = await mkdtemp(join(tmpdir(), 'hereabouts-couch-'));
  const credentials = `admin:${randomUUID()}`;
  const Pouch = PouchDB.defaults({ prefix: `${folder}/` });
  const databases = new Map();
  const app = express();

  app.use((request, response, next) => {
    if (request.headers.authorization === basic(credentials)) return next();
    response.status(401).json({ error: 'unauthorized', reason: 'Name or password is incorrect.' });
  });
  app.use((request, _response, next) => {
    request.url = request.url.replace(/\/_partition\/[^/]+/, '');
    next();
  });
  app.put('/:db/_revs_limit', (_request, response) => response.json({ ok: true }));
  app.put('/:db/_security', (_request, response) => response.json({ ok: true }));
  app.get('/:db/_changes', (request, response, next) => {
    if (/^\d+$/.test(request.query.since)) return next();
    response.status(400).json({ error: 'bad_request', reason: 'Malformed sequence.' });
  });
  // CouchDB answers an id without a revision even where the document is deleted.
  app.post('/:db/_bulk_get', express.json({ limit: '8mb' }), async (request, response) => {
    const { db: name } = request.params;
    if (!databases.has(name)) databases.set(name, new Pouch(name));

    const db = databases.get(name);
    const { rows } = await db.allDocs({ keys: request.body.docs.map(({ id }) => id) });
    const options = { revs: 'revs' in request.query, attachments: 'attachments' in request.query };
    const results = rows.map(async ({ key: id, value, error }) => ({
      id,
      docs: [
        value ? { ok: await db.get(id, { ...options, rev: value.rev }) } : { error: { error } },
      ],
    }));
    response.json({ results: await Promise.all(results) });
  });
  app.use(
    expressPouchDB(Pouch, {
      mode: 'minimumForPouchDB',
      overrideMode: { include: ['routes/all-dbs'] },
    }),
  );

  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');

  return {
    url: `http://${credentials}@127.0.0.1:${server.address().port}`,
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
      await rm(folder, { recursive: true, force: true });
    },
  };
}
