import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { encodeLine, encodePosition, type Basemap } from '../../../src/domain/streets/basemap';
import { CENTRE } from '../../../tests/support/samples';
import { startTestTown, type TestTown } from '../../../tests/support/test-town';
import { BASEMAP_LIMITS } from './basemap-store';

const MAP: Basemap = {
  v: 1,
  bounds: [11.4, 48, 11.6, 48.2],
  attribution: 'Drawn for a test',
  streets: [
    { name: 'Größte Straße', kind: 'major', line: encodeLine([CENTRE, { lat: 48.11, lon: 11.5 }]) },
  ],
  waterways: [],
  areas: [],
  addresses: [{ street: 'Größte Straße', number: '1', position: encodePosition(CENTRE) }],
  places: [],
};

let town: TestTown;
let admin;

beforeAll(async () => {
  town = await startTestTown();
  admin = await town.signIn('admin');
});
afterAll(() => town.close());

const pack = (content) => gzipSync(JSON.stringify(content));
const current = async () => (await town.guest.feed('town', 'town'))[0].basemap;

function put(body, { token } = admin) {
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/octet-stream' };
  return fetch(`${town.url}/media/basemap`, { method: 'PUT', headers, body });
}

it.each([
  ['gzip, br', 'gzip'],
  ['identity', null],
  ['gzip;q=0', null],
])('publishes a map, and serves it to a guest who accepts %s', async (accepted, encoding) => {
  expect((await put(pack(MAP))).status).toBe(204);
  const { hash, bounds } = await current();
  expect(bounds).toEqual(MAP.bounds);

  const { body, headers } = await town.guest.request('GET', `/media/basemap/${hash}`, undefined, {
    'accept-encoding': accepted,
  });
  expect(body).toEqual(MAP);
  expect(headers.get('content-encoding')).toBe(encoding);
  expect(headers.get('cache-control')).toContain('immutable');
});

it.each([
  ['basemap_unreadable', () => JSON.stringify(MAP)],
  ['basemap_unreadable', () => pack(MAP).subarray(0, 50)],
  ['basemap_unreadable', () => gzipSync('no JSON')],
  ['file_too_large', () => gzipSync(Buffer.alloc(BASEMAP_LIMITS.bytes + 1))],
  ['invalid', () => pack({ ...MAP, bounds: [0, 0, 0, 91] })],
  ['invalid', () => pack({ ...MAP, places: [{ name: 'Nowhere', position: '' }] })],
])('refuses with %s, and keeps the map that it has', async (code, body) => {
  const before = await current();
  expect((await (await put(body())).json()).code).toBe(code);
  expect(await current()).toEqual(before);
});

it('takes a map from an admin alone', async () => {
  expect((await put(pack(MAP), await town.signIn('office_staff'))).status).toBe(403);
});

it('has no map under another hash', async () => {
  expect((await town.guest.get(`/media/basemap/${'0'.repeat(64)}`)).status).toBe(404);
});
