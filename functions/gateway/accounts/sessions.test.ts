import { afterAll, beforeAll, expect, it } from 'vitest';
import { DAY_MS, HOUR_MS } from '../../../src/domain/actions/clock';
import { clientFor } from '../../../tests/support/client';
import { startTestTown, type TestTown } from '../../../tests/support/test-town';
import { SIGN_IN_DATA } from './account-routes';
import { removeExpired } from './expiry';
import { openSession, SESSION_IDLE_MS } from './sessions';

let town: TestTown;
let skippedMs = 0;

beforeAll(async () => {
  town = await startTestTown({ now: () => Date.now() + skippedMs });
});
afterAll(() => town.close());

it('keeps a sign-in that is used, and ends one that is not', async () => {
  const [regular, absent] = [await town.signIn(), await town.signIn()];
  for (let visit = 0; visit < 3; visit++) {
    skippedMs += SESSION_IDLE_MS - DAY_MS;
    expect((await regular.get('/api/me')).status).toBe(200);
  }
  expect((await absent.get('/api/me')).body.code).toBe('sign_in_expired');
  expect((await town.guest.get('/api/me')).body.code).toBe('sign_in_required');
});

it('writes nothing for requests on the same day', async () => {
  const person = await town.signIn();
  const accounts = await town.services.store.open('accounts');
  const { lastSeq } = await accounts.info();
  skippedMs += 12 * HOUR_MS;

  expect((await person.get('/api/me')).status).toBe(200);
  expect((await accounts.changes({ since: lastSeq, limit: 1 })).changes).toEqual([]);
});

it('signs out one device and not the other', async () => {
  const phone = await town.signIn();
  const desk = clientFor(town.url, await openSession(town.services, phone.id));

  expect((await phone.request('DELETE', '/api/auth/session')).status).toBe(204);
  expect((await phone.get('/api/me')).status).toBe(401);
  expect((await desk.get('/api/me')).status).toBe(200);
});

it('changes a name to one tidy line, and nothing else with it', async () => {
  const person = await town.signIn();
  const rename = (body) => person.request('PATCH', '/api/me', body);

  await rename({ name: ' Zoë\n O’Neill ', role: 'admin', email: 'zoe@example.org' });
  expect((await person.get('/api/me')).body).toEqual({ ...person.profile, name: 'Zoë O’Neill' });
  expect((await rename({ name: ' \n' })).body.code).toBe('invalid');
  expect((await rename({ name: 'x'.repeat(101) })).body.code).toBe('invalid');
});

it('removes what has expired, and only that', async () => {
  await town.guest.post('/api/auth/code', { email: 'ann@example.org' });
  skippedMs += SESSION_IDLE_MS + DAY_MS;
  const person = await town.signIn();

  await removeExpired(town.services, SIGN_IN_DATA);

  const docs = await (await town.services.store.open('accounts')).range({ prefix: '' });
  const kinds = docs.map(({ _id }) => _id.split(':')[0]);
  expect(kinds.filter((kind) => !['account', 'seen'].includes(kind))).toEqual(['session']);
  expect((await person.get('/api/me')).status).toBe(200);
});
