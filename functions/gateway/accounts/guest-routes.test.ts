import { afterEach, beforeEach, expect, it } from 'vitest';
import { DAY_MS } from '../../../src/domain/actions/clock';
import { clientFor, form } from '../../../tests/support/client';
import { allowAnonymous } from '../../../tests/support/guest-town';
import { CENTRE, plainPhoto, rubbishAt } from '../../../tests/support/samples';
import { startTestTown, type TestTown } from '../../../tests/support/test-town';
import { GUESTS_PER_CALLER } from './guest-routes';

let town: TestTown;
let aheadMs: number;

beforeEach(async () => {
  aheadMs = 0;
  town = await startTestTown({ now: () => Date.now() + aheadMs });
});
afterEach(() => town.close());

const enrol = () => town.guest.post('/api/auth/anonymous');

async function newGuest() {
  await allowAnonymous(town.operator);
  const { token } = (await enrol()).body;
  return { ...clientFor(town.url, token), token };
}

it('makes no anonymous account unless a report could still arrive under one', async () => {
  expect((await enrol()).body.code).toBe('anonymous_off');
  await allowAnonymous(town.operator);
  const { body: categories } = await town.guest.get('/api/categories');
  expect(categories.filter((each) => each.allows_anonymous)).toMatchObject([{ id: 'rubbish' }]);

  await allowAnonymous(town.operator, false);
  expect((await enrol()).status).toBe(200);
  aheadMs = 91 * DAY_MS;
  expect((await enrol()).body.code).toBe('anonymous_off');
});

it('limits how many one address makes', async () => {
  await allowAnonymous(town.operator);
  for (let count = 0; count < GUESTS_PER_CALLER.limit; count++) {
    expect((await enrol()).status).toBe(200);
  }
  expect(await enrol()).toMatchObject({ status: 429, body: { code: 'too_many_sign_ins' } });
});

it('keeps an anonymous account from other categories, a name and an email', async () => {
  const guest = await newGuest();
  const replies = await Promise.all([
    guest.post('/api/report', form(rubbishAt(CENTRE, { category_id: 'graffiti' }))),
    guest.request('PATCH', '/api/me', { name: 'Someone' }),
    guest.post('/api/me/email/code', { email: 'someone@example.org' }),
    guest.post('/api/me/anonymous', { token: guest.token }),
  ]);
  expect(replies.map(({ status, body }) => `${status} ${body.code}`)).toEqual([
    '403 category_needs_account',
    ...Array(3).fill('403 account_needed'),
  ]);
});

it('knows a guest who comes back after a year', async () => {
  const guest = await newGuest();
  aheadMs = 365 * DAY_MS;
  expect((await guest.get('/api/me')).body).toMatchObject({ role: 'citizen', email: null });
});

it('bans a guest by their report, who can still withdraw consent', async () => {
  const [guest, admin] = [await newGuest(), await town.signIn('admin')];
  await admin.act('terms.publish', { document: 'terms', text: 'Be kind.' });
  await guest.act('consent.agree', { versions: { terms: 1 } });
  const { id: reportId } = await guest.report(rubbishAt());
  await admin.act('person.ban', { reportId, reason: 'Abuse' });

  await expect(guest.report(rubbishAt())).rejects.toThrow('403 banned');
  await guest.act('consent.withdraw', {});
  const [{ steps }] = await guest.feed('inbox', 'consent');
  expect(steps.map(({ type }) => type)).toEqual(['agreed', 'withdrawn']);
  expect(await town.guest.feed('town', 'consent')).toEqual([]);
});

it('moves a private report, its photo and its later news to the account', async () => {
  const [guest, person] = [await newGuest(), await town.signIn()];
  const { id } = await guest.report(
    rubbishAt(CENTRE, { photo: await plainPhoto(), private: true }),
  );
  const [{ photos }] = await guest.feed('inbox', 'report');
  const photoStatus = async (reader) =>
    (await reader.get(`/media/cases/${id}/${photos[0].id}`)).status;
  expect([await photoStatus(guest), await photoStatus(person)]).toEqual([200, 404]);

  expect((await person.post('/api/me/anonymous', { token: guest.token })).status).toBe(204);
  await town.operator.act('case.change-status', { caseId: id, status: 'DISMISSED', note: 'No' });
  await town.settled();
  expect([await photoStatus(guest), await photoStatus(person)]).toEqual([404, 200]);
  expect(await person.feed('inbox', 'report')).toMatchObject([{ id, status: 'DISMISSED' }]);
  expect(await person.feed('inbox', 'notice')).toMatchObject([{ details: { reportId: id } }]);
  expect((await guest.get('/api/user/me/reports')).body).toEqual([]);
});

it('links nothing but an anonymous account', async () => {
  const [person, other] = [await town.signIn(), await town.signIn()];
  for (const token of [other.token, 'unknown']) {
    expect((await person.post('/api/me/anonymous', { token })).body.code).toBe('guest_unknown');
  }
});
