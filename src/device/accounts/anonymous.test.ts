import { describe, expect, it } from 'vitest';
import { closeSession } from '../../../functions/gateway/accounts/sessions';
import { allowAnonymous } from '../../../tests/support/guest-town';
import {
  addPhoto,
  delivered,
  myReports,
  sendReport,
  statesOf,
  townAndPhone,
} from '../../../tests/support/phone-story';
import { CENTRE } from '../../../tests/support/samples';
import { NO_SIGNAL, until, WORKING } from '../../../tests/support/test-phone';
import { CASES } from '../../domain/cases/case';
import { createReport } from '../../domain/cases/report-actions';
import { UPLOADS } from '../../domain/photos/photo';
import { deliverInBackground } from '../sync/in-background';
import { readSignIn } from './sign-in-record';

const story = townAndPhone();

async function openAsGuest() {
  await allowAnonymous(story.town.operator);
  return story.phone.open();
}

function sendAnonymously(device, more = {}) {
  const payload = { categoryId: 'rubbish', position: CENTRE, ...more };
  return device.outbox.send(createReport, payload, { needsNoSignIn: true });
}

async function evidence() {
  await story.town.settled();
  const cases = await story.town.services.read((records) => records.list(CASES));
  return cases.flatMap((kase) => kase.evidence);
}

const reportsShown = (device, count) =>
  until(myReports(device), ({ items }) => items.length === count);
const enrolments = () => story.phone.requests.filter(({ path }) => path === '/api/auth/anonymous');
const isLinking = async () =>
  (await readSignIn(story.phone.shelf)).handovers.some((each) => each.anonymousToken);

describe('a guest', () => {
  it('gets no account for looking, nor for a report that waits for a sign-in', async () => {
    const device = await openAsGuest();
    await sendReport(device);
    await device.syncNow();
    expect(enrolments()).toEqual([]);
  });

  it('sends what needs no sign-in under one account, and holds the rest back', async () => {
    const [device, tab] = [await openAsGuest(), await story.phone.open()];
    story.phone.network = NO_SIGNAL;
    await sendAnonymously(device, { photos: [await addPhoto(device)] });
    expect(device.status.get()).toMatchObject({ waitingCount: 1, needsSignIn: false });
    await sendReport(device, { categoryId: 'graffiti' });

    story.phone.network = WORKING;
    await Promise.all([device.syncNow(), tab.syncNow()]);
    await until(device.outbox.entries, (entries) => entries.length === 1);
    await Promise.all([reportsShown(device, 1), reportsShown(tab, 1)]);

    const { profile, anonymousId } = device.accounts.session.get();
    expect(profile).toBeNull();
    expect(await evidence()).toMatchObject([{ authorId: anonymousId }]);
    expect(device.status.get()).toMatchObject({ waitingCount: 1, needsSignIn: true });
  });

  it('sends with the app closed', async () => {
    const device = await openAsGuest();
    story.phone.network = NO_SIGNAL;
    await sendAnonymously(device, { photos: [await addPhoto(device)] });
    await device.syncNow();
    device.close();

    story.phone.network = WORKING;
    await deliverInBackground(story.phone.platform());
    expect(await evidence()).toHaveLength(1);
    await reportsShown(await story.phone.open(), 1);
  });

  it('is asked to sign in where the town takes nothing anonymous', async () => {
    const device = await story.phone.open();
    await sendAnonymously(device);
    await until(device.status, ({ needsSignIn }) => needsSignIn);
    expect(statesOf(device)).toEqual(['waiting']);
  });

  it.each([
    ['they forget it', (device) => device.accounts.signOut()],
    [
      'the server no longer knows it',
      async (device) => {
        const { anonymous } = await readSignIn(story.phone.shelf);
        await closeSession(story.town.services, anonymous.token);
        await device.syncNow();
      },
    ],
  ])('starts afresh, with their draft, once %s', async (_name, end) => {
    const device = await openAsGuest();
    await sendAnonymously(device);
    await delivered(device);
    await device.keeping.write('draft', { description: 'Half done' });

    await end(device);
    const session = await until(device.accounts.session, ({ anonymousId }) => !anonymousId);
    expect(session.isExpired).toBe(false);
    expect(myReports(device).get().items).toEqual([]);
    expect(await device.keeping.read('draft')).toEqual({ description: 'Half done' });

    await sendAnonymously(device);
    await delivered(device);
    expect(new Set((await evidence()).map(({ authorId }) => authorId)).size).toBe(2);
  });
});

describe('signing in', () => {
  it('keeps what was sent beside the account’s own, and ends the anonymous token', async () => {
    const [device, person] = [await openAsGuest(), await story.town.signIn()];
    await person.act('report.create', { categoryId: 'graffiti', position: CENTRE });
    await sendAnonymously(device);
    await delivered(device);
    const { anonymous } = await readSignIn(story.phone.shelf);

    await device.accounts.signInWithToken(person.token);
    await reportsShown(device, 2);
    const headers = { authorization: `Bearer ${anonymous.token}` };
    await expect
      .poll(async () => (await fetch(`${story.town.url}/api/me`, { headers })).status)
      .toBe(401);

    await device.accounts.signOut();
    expect(device.accounts.session.get().anonymousId).toBeUndefined();
    expect(myReports(device).get().items).toEqual([]);
  });

  it('counts once a report whose reply was lost, and still uploads its photo', async () => {
    const [device, person] = [await openAsGuest(), await story.town.signIn()];
    story.phone.network = async (request, forward) => {
      const reply = await forward();
      return request.path.endsWith('/_bulk_docs') ? NO_SIGNAL(request, forward) : reply;
    };
    await sendAnonymously(device, { photos: [await addPhoto(device)] });
    await expect.poll(evidence).toHaveLength(1);

    await device.accounts.signInWithToken(person.token);
    await reportsShown(device, 1);
    story.phone.network = WORKING;
    await device.syncNow();
    await expect.poll(isLinking, { timeout: 20_000 }).toBe(false);

    const [report, ...others] = await evidence();
    expect([report.authorId, others, statesOf(device)]).toEqual([person.id, [], []]);
    const uploads = await story.town.services.read((records) => records.list(UPLOADS));
    expect(uploads.map(({ id }) => id)).toEqual([report.photos[0].id]);
  });

  it('hands a refused report, with its photo, to the account to mend', async () => {
    const [device, person] = [await openAsGuest(), await story.town.signIn()];
    const photo = await addPhoto(device);
    await sendAnonymously(device, { categoryId: 'graffiti', photos: [photo] });
    await until(device.outbox.entries, ([entry]) => entry?.state === 'refused');

    await device.accounts.signInWithToken(person.token);
    const [{ refusal }] = await until(device.outbox.entries, (entries) => entries.length === 1);
    expect(refusal.code).toBe('category_needs_account');
    expect(await device.photos.local(photo.hash)).not.toBeNull();
  });

  it('sends under the account what never had an anonymous one', async () => {
    const [device, person] = [await openAsGuest(), await story.town.signIn()];
    story.phone.network = (request, forward) =>
      (request.path === '/api/auth/anonymous' ? NO_SIGNAL : WORKING)(request, forward);
    await sendAnonymously(device);
    await device.accounts.signInWithToken(person.token);
    await reportsShown(device, 1);
    expect(await evidence()).toMatchObject([{ authorId: person.id }]);
  });
});
