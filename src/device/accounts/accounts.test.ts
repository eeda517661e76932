import { describe, expect, it } from 'vitest';
import { openSession } from '../../../functions/gateway/accounts/sessions';
import {
  addPhoto,
  delivered,
  gate,
  myReports,
  sendReport,
  statesOf,
  townAndPhone,
} from '../../../tests/support/phone-story';
import { potholeAt } from '../../../tests/support/samples';
import { NO_SIGNAL, until, WORKING } from '../../../tests/support/test-phone';
import { CASES } from '../../domain/cases/case';

const story = townAndPhone();

const descriptionsOf = async (person) => {
  await story.town.settled();
  return (await person.feed('inbox', 'report')).map(({ description }) => description);
};

async function signInByCode(device, email) {
  await device.accounts.requestCode(email);
  const [code] = /(?<![\w.])\d{6}(?![\w.])/.exec(
    story.town.logLines.findLast((line) => line.includes(email)).replace(/"pid":\d+/, ''),
  );
  await device.accounts.signInWithCode(email, code);
}

describe('a guest', () => {
  it('keeps a report, a draft and their photos, and sends after signing in', async () => {
    const device = await story.phone.open();
    const photo = await addPhoto(device);
    await sendReport(device, { description: 'As a guest', photos: [photo] });
    await device.keeping.write('draft', { description: 'Half done' });
    expect(device.status.get()).toMatchObject({ waitingCount: 1, needsSignIn: true });

    const person = await story.town.signIn();
    await device.accounts.signInWithToken(person.token);
    await delivered(device);
    expect(await descriptionsOf(person)).toEqual(['As a guest']);
    expect(await device.keeping.read('draft')).toEqual({ description: 'Half done' });

    await device.accounts.signOut();
    expect(await device.keeping.read('draft')).toBeUndefined();
    expect(await device.photos.local(photo.hash)).toBeNull();
  });

  it("does not overwrite the account's own draft, which returns after the guest's", async () => {
    const [device, person] = [await story.phone.open(), await story.town.signIn()];
    await device.accounts.signInWithToken(person.token);
    await device.keeping.write('draft', { description: 'From before' });
    await device.accounts.signOut();
    await device.keeping.write('draft', { description: 'As a guest' });
    await device.accounts.signInWithToken(await openSession(story.town.services, person.id));

    const drafts = [];
    for (let turn = 0; turn < 3; turn += 1) {
      drafts.push((await device.keeping.read('draft'))?.description);
      await device.keeping.write('draft', undefined);
    }
    expect(drafts).toEqual(['As a guest', 'From before', undefined]);
  });

  it('leaves a handover that crashed to its heir, and to nobody else', async () => {
    const [heir, other] = [await story.town.signIn(), await story.town.signIn()];
    const crashing = await story.phone.open({
      withDatabase: (name, work) =>
        name.includes(heir.id)
          ? Promise.reject(new Error('Crash'))
          : story.phone.withDatabase(name, work),
      reportFault: () => undefined,
    });
    await sendReport(crashing, { description: 'Mine' });
    await crashing.accounts.signInWithToken(heir.token);
    crashing.close();

    const device = await story.phone.open({
      lock: (name, work) =>
        name === 'handover' ? Promise.reject(new Error('Crash')) : story.phone.lock(name, work),
      reportFault: () => undefined,
    });
    await device.accounts.signInWithToken(other.token);
    await device.syncNow();
    expect(statesOf(device)).toEqual([]);
    device.close();

    const later = await story.phone.open();
    await later.accounts.signInWithToken(heir.token);
    await delivered(later);
    expect(await descriptionsOf(heir)).toEqual(['Mine']);
    expect(await descriptionsOf(other)).toEqual([]);
  });
});

describe('an expired sign-in', () => {
  it('loses nothing, and sends after signing in again', async () => {
    const device = await story.phone.open();
    await signInByCode(device, 'resident@example.org');
    await device.syncNow();
    story.phone.network = NO_SIGNAL;
    await sendReport(device, { description: 'Late', photos: [await addPhoto(device)] });

    const { token } = story.phone.requests.findLast((request) => request.token);
    await story.town.guest.request('DELETE', '/api/auth/session', undefined, {
      authorization: `Bearer ${token}`,
    });
    story.phone.network = WORKING;
    await until(device.accounts.session, ({ isExpired }) => isExpired);
    expect(device.status.get()).toMatchObject({ waitingCount: 1, needsSignIn: true });
    expect(await device.api.get('/api/categories')).not.toHaveLength(0);

    await signInByCode(device, 'resident@example.org');
    await delivered(device);
    expect(myReports(device).get().items).toMatchObject([{ description: 'Late' }]);
  });
});

describe('a shared phone', () => {
  it('neither shows nor sends what the person before left, and keeps it for them', async () => {
    const device = await story.phone.open();
    await signInByCode(device, 'first@example.org');
    await sendReport(device, { description: 'Sent' });
    await delivered(device);

    story.phone.network = NO_SIGNAL;
    const photo = await addPhoto(device);
    await sendReport(device, { description: 'Unsent', photos: [photo] });
    await device.keeping.write('draft', { description: 'Secret' });
    await device.accounts.signOut();
    expect(statesOf(device)).toEqual([]);
    expect(myReports(device).get().items).toEqual([]);
    expect((await story.phone.databaseNames()).join()).not.toContain('inbox');

    story.phone.network = WORKING;
    await signInByCode(device, 'second@example.org');
    await device.syncNow();
    expect(statesOf(device)).toEqual([]);
    expect(myReports(device).get()).toEqual({ items: [], status: 'ready' });
    expect(await device.keeping.read('draft')).toBeUndefined();
    expect(await device.photos.local(photo.hash)).toBeNull();

    await signInByCode(device, 'first@example.org');
    await delivered(device);
    expect(
      myReports(device)
        .get()
        .items.map(({ description }) => description)
        .sort(),
    ).toEqual(['Sent', 'Unsent']);
    expect(await device.keeping.read('draft')).toEqual({ description: 'Secret' });
  });

  it('keeps a reply that arrives after the switch from the next person', async () => {
    const { device, person: first } = await story.signedIn();
    const second = await story.town.signIn();
    const [inFlight, slowReply] = [gate(), gate()];
    story.phone.network = async (request, forward) => {
      const reply = await forward();
      if (request.token !== first.token || request.method !== 'POST') return reply;
      const whole = Response.json(await reply.json(), { status: reply.status });
      inFlight.open();
      await slowReply.opened;
      return whole;
    };
    const photo = await addPhoto(device);
    await sendReport(device, { description: 'First’s', photos: [photo] });
    await inFlight.opened;

    await device.accounts.signInWithToken(second.token);
    slowReply.open();
    await story.phone.lock(`account-${first.id}-sending`, async () => undefined);
    await device.syncNow();

    expect(statesOf(device)).toEqual([]);
    expect(myReports(device).get().items).toEqual([]);
    expect(
      story.phone.requests.filter(
        ({ path, token }) => token === second.token && /uploads|actions/.test(path),
      ),
    ).toEqual([]);
    expect(await descriptionsOf(first)).toEqual(['First’s']);
  });

  it('signs every tab out, and shows each what another wrote', async () => {
    const { device } = await story.signedIn();
    const otherTab = await story.phone.open();
    story.phone.network = NO_SIGNAL;
    await Promise.all([sendReport(device), sendReport(otherTab, { categoryId: 'graffiti' })]);
    await until(device.outbox.entries, ({ length }) => length === 2);
    await until(otherTab.outbox.entries, ({ length }) => length === 2);

    story.phone.network = WORKING;
    myReports(otherTab).get();
    await Promise.all([delivered(device), delivered(otherTab)]);
    expect(myReports(otherTab).get().items).toHaveLength(2);

    await device.accounts.signOut();
    await until(otherTab.accounts.session, ({ profile }) => profile === null);
    expect(myReports(otherTab).get().items).toEqual([]);
  });
});

describe('a role that ends', () => {
  it('takes the organisation’s cases and their photos off the phone', async () => {
    const { device, person } = await story.signedIn('admin');
    const admin = await story.town.signIn('admin');
    await (await story.town.signIn()).report(await potholeAt());
    const cases = device.feeds.watch(['org-town-hall', 'org-unrouted'], CASES);
    const { items } = await until(cases, (state) => state.items.length === 1);
    const photo = { caseId: items[0].id, photoId: items[0].evidence[0].photos[0].id };
    const seenKeys = () => story.phone.shelf.keys(`account-${person.id}/seen/${photo.photoId}`);
    device.photos.keepOffline([photo]);
    await expect.poll(seenKeys, { timeout: 20_000 }).toHaveLength(1);

    story.phone.network = NO_SIGNAL;
    expect((await device.photos.load(photo.caseId, photo.photoId, 'thumb')).type).toBe(
      'image/jpeg',
    );
    await admin.request('PUT', `/api/members/${person.id}`, {
      role: 'citizen',
      organisationId: null,
    });
    story.phone.network = WORKING;
    await device.syncNow();

    expect(device.accounts.session.get().profile.role).toBe('citizen');
    expect(cases.get().items).toEqual([]);
    expect((await story.phone.databaseNames()).join()).not.toContain('org-');
    expect(await seenKeys()).toEqual([]);
  });
});
