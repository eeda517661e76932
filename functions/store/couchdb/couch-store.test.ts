import { once } from 'node:events';
import { createServer } from 'node:http';
import { inspect } from 'node:util';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import guard from '../../../couchdb/design/guard.json' with { type: 'json' };
import { startTestCouch } from '../../../tests/support/couchdb-stand-in';
import { openStore } from '../open-store';

let couch;
beforeAll(async () => {
  couch = await startTestCouch();
});
afterAll(() => couch.close());

const open = (couchdbUrl) => openStore({ dataDir: 'unused', couchdbUrl });
const townOf = (url) => new URL(url).pathname.slice(1);

async function failureOf(couchdbUrl) {
  const error = await open(couchdbUrl).catch((error) => error);
  expect(inspect(error, { depth: 9 })).not.toMatch(/s3cret|Basic /);
  expect(error.message).not.toContain('\n');
  return error.message;
}

async function serve(answer) {
  const server = createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return `127.0.0.1:${server.address().port}`;
}

it('says that the password was refused, without showing it', async () => {
  const { host, protocol } = new URL(couch.serverUrl);
  // A name of its own, as CouchDB locks a name out after a few wrong passwords.
  const message = await failureOf(`${protocol}//nobody${Date.now()}:s3cret@${host}/town`);
  expect(message).toContain(`${host} refused the name or password`);
});

it('says that the server cannot be reached, without showing the password', async () => {
  const host = await serve((request) => request.socket.destroy());
  expect(await failureOf(`http://admin:s3cret@${host}`)).toContain(`${host} cannot be reached`);
});

it.each(['text/html', 'application/json'])('takes no broken %s for an answer', async (type) => {
  const host = await serve((_, response) => response.setHeader('content-type', type).end('["a'));
  expect(await failureOf(`http://admin:s3cret@${host}`)).toContain('cut off or not JSON');
});

it('sends a percent-encoded password as it is meant, and keeps a path before the town', async () => {
  const seen = [];
  const host = await serve(({ url, headers }, response) => {
    seen.push(url, atob(headers.authorization.slice('Basic '.length)));
    response.setHeader('content-type', 'application/json').end('[]');
  });
  await open(`http://admin:a%2Fb%40c%@${host}/couch/town/`);
  expect(seen).toEqual(['/couch/_all_dbs?limit=1', 'admin:a/b@c%']);
});

it('explains a mistyped URL without quoting it', async () => {
  const host = await serve((_, response) => response.end());
  for (const url of [
    `admin:s3cret@${host}`,
    `http://admin:s3cret/x@${host}`,
    `http://${host}/s3cret@${host}/town`,
    `http://${host}#s3cret`,
    `http://admin:s3cret@${host}/My Town`,
  ]) {
    expect(await failureOf(url)).toContain('COUCHDB_URL');
  }
});

it('keeps towns on one server apart, even where one name begins the other', async () => {
  const url = couch.newTownUrl();
  const [town, neighbour] = [await open(url), await open(`${url}_east`)];
  await (await neighbour.open('town')).write([{ _id: 'a' }]);

  expect([await town.list(), await neighbour.list()]).toEqual([[], ['town']]);
  expect([await town.find('town'), await town.find('east_town')]).toEqual([undefined, undefined]);
});

it('lets two servers set up one database at once, and find what the other made', async () => {
  const url = couch.newTownUrl();
  const [first, second] = [await open(url), await open(url)];
  await Promise.all([first.open('actions'), second.open('actions')]);

  expect(await second.find('live')).toBeUndefined();
  await (await first.open('live')).write([{ _id: 'a' }]);
  expect(await (await second.find('live')).get('a')).toMatchObject({ _id: 'a' });
});

it('replaces an outdated design document, and leaves a current one alone', async () => {
  const url = couch.newTownUrl();
  const path = `${townOf(url)}_town`;
  await couch.request('PUT', path);
  await couch.request('PUT', `${path}/${guard._id}`, { v: 0 });
  await (await open(url)).open('town');
  await (await open(url)).open('town');

  const design = await (await couch.request('GET', `${path}/${guard._id}`)).json();
  expect(design).toEqual({ ...guard, _rev: expect.stringMatching(/^2-/) });
});

it.runIf(process.env.COUCHDB_URL)('reads the winner where a cluster took two writes', async () => {
  const url = couch.newTownUrl();
  const db = await (await open(url)).open('records');
  const leaf = (_id, depth, digit, _deleted = false) => ({
    _id,
    _rev: `${depth}-${digit.repeat(32)}`,
    _deleted,
  });
  const winners = [leaf('a', 1, 'b'), leaf('b', 10, 'a'), leaf('c', 1, 'a')];
  const losers = [leaf('a', 1, 'a'), leaf('b', 9, 'f'), leaf('c', 5, 'f', true)];
  const docs = [...winners, ...losers];
  await couch.request('POST', `${townOf(url)}_records/_bulk_docs`, { docs, new_edits: false });

  const expected = winners.map(({ _id, _rev }) => ({ _id, _rev }));
  expect(await db.getMany(['a', 'b', 'c'])).toEqual(expected);
  expect(await db.range({ prefix: '' })).toEqual(expected);
});

it.runIf(process.env.COUCHDB_URL)('lets no stranger in on a real CouchDB', async () => {
  const url = couch.newTownUrl();
  const path = `${townOf(url)}_inbox`;
  await (await open(url)).open('inbox');
  const asStranger = (init) => fetch(`${new URL(url).origin}/${path}/ann:1`, init);
  expect((await (await couch.request('GET', path)).json()).props.partitioned).toBe(true);
  expect((await asStranger()).status).toBe(401);

  // The design document still holds where an operator opens the database up.
  await couch.request('PUT', `${path}/_security`, {});
  expect([401, 403]).toContain((await asStranger({ method: 'PUT', body: '{}' })).status);
});
