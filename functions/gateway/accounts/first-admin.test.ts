import { afterEach, beforeEach, expect, it } from 'vitest';
import { startTestTown, type TestTown } from '../../../tests/support/test-town';
import { offerFirstAdminLink } from './first-admin';

let town: TestTown;

beforeEach(async () => {
  town = await startTestTown();
});
afterEach(() => town.close());

const offer = () => offerFirstAdminLink(town.services);
const open = (link, name = 'Ann') =>
  town.guest.post('/api/auth/first-admin', { secret: new URL(link).hash.slice(1), name });

it('makes one admin, however many open the link at once', async () => {
  const link = await offer();
  expect(link).toContain(`${town.url}/sign-in/first-admin#`);

  const replies = await Promise.all([open(link), open(link), open(link)]);
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 410, 410]);
  expect((await town.operator.get('/api/members')).body).toMatchObject([
    { name: 'Ann', role: 'admin' },
  ]);
});

it('ends the earlier link at each start, and is not used up by a mistake', async () => {
  const [earlier, later] = [await offer(), await offer()];
  expect((await open(earlier)).body.code).toBe('first_admin_link_used');
  expect((await open(later, ' ')).body.code).toBe('invalid');
  expect((await open(later)).body.profile.role).toBe('admin');
});

it('is offered until there is an admin who can sign in again', async () => {
  await town.signIn('admin');
  const link = await offer();
  expect(link).not.toBeNull();

  await town.operator.post('/api/members', { email: 'ben@example.org', role: 'admin' });
  expect((await open(link)).body.code).toBe('first_admin_link_used');
  expect(await offer()).toBeNull();
});
