import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { entryId } from '../../../src/domain/actions/derived-id';
import { offsetBy } from '../../../src/domain/geo/position';
import { PRIVATE_ADDRESS, sandbagCallout } from '../../../tests/support/callout-samples';
import { clientFor } from '../../../tests/support/client';
import { startErasureTown, unpacked } from '../../../tests/support/erasure-town';
import { allowAnonymous } from '../../../tests/support/guest-town';
import {
  CENTRE,
  cite,
  plainPhoto,
  reportAction,
  rubbishAt,
  squareZone,
} from '../../../tests/support/samples';
import { createAccount } from '../accounts/accounts';
import { storePhoto } from '../media/photo-store';
import { ownAction } from '../timed-work';
import { newErasure, saveErasure } from './erasures';

const FAR = offsetBy(CENTRE, 900, 0);

describe('deleting a reporter’s account', () => {
  it('keeps the case, and nothing that names them in any database', async () => {
    const { town, named, leave, mentioning, record, photoCount } = await startErasureTown();
    const [zelda, other] = [await named('Zelda'), await named('Otto')];
    const photo = await plainPhoto();
    const { id } = await zelda.report(rubbishAt(CENTRE, { description: 'Zelda saw it', photo }));
    await other.report(rubbishAt(CENTRE, { description: 'Otto did too', photo }));
    await zelda.act('case.dispute', { caseId: id, note: 'Zelda insists' });
    const home = { lat: 48.123456, lon: 11.654321 };
    const target = { kind: 'circle', centre: home, radiusMeters: 100 };
    await zelda.act('follow.start', { target, name: 'Zelda’s street', byEmail: false });
    await zelda.push(reportAction('refused', CENTRE, { categoryId: 'Zelda’s own' }));
    expect(await mentioning('Zelda')).toEqual(
      expect.arrayContaining(['accounts', 'actions', 'inbox', 'records']),
    );

    await leave(zelda);

    for (const words of ['Zelda', 'zelda@', String(home.lat)])
      expect(await mentioning(words)).toEqual([]);
    expect(
      (await mentioning(zelda.id)).filter((name) => /^(area|org|inbox|accounts)/.test(name)),
    ).toEqual([]);
    expect(await photoCount()).toBe(1);
    expect((await record(id)).evidence).toMatchObject([
      { authorId: 'erased', description: '', photos: [], isErased: true },
      { authorId: other.id, description: 'Otto did too', photos: [{ width: 320 }] },
    ]);
    expect((await town.guest.get(`/api/issues/${id}`)).body).toMatchObject({ report_count: 2 });
  });

  it('reaches the copies that a merge and a moderator made', async () => {
    const { town, named, leave, mentioning } = await startErasureTown();
    const zelda = await named('Zelda');
    const { id } = await zelda.report(rubbishAt(CENTRE, { description: 'Zelda, 555 0100' }));
    const { id: intoId } = await (await named('Otto')).report(rubbishAt(FAR));
    await town.operator.act('case.moderate', {
      caseId: id,
      entryId: id,
      text: 'Zelda',
      photos: [],
    });
    await town.operator.act('case.merge', { caseId: id, intoId });
    await town.operator.act('case.comment', {
      isPublic: false,
      caseId: intoId,
      note: 'Crew on Friday',
    });

    await leave(zelda);

    expect(await mentioning('Zelda')).toEqual([]);
    expect(await mentioning('Crew on Friday')).toEqual(
      expect.arrayContaining(['actions', 'records']),
    );
  });

  it('tells nobody of old news again, and no inbox of later news', async () => {
    const { town, named, leave, mentioning } = await startErasureTown();
    const [zelda, late] = [await named('Zelda'), await named('Otto')];
    const { id } = await zelda.report(rubbishAt());
    const target = { kind: 'circle', centre: CENTRE, radiusMeters: 500 };
    await late.act('follow.start', { target, name: 'Here', byEmail: false });

    await leave(zelda);
    expect(await late.feed('inbox', 'notice')).toEqual([]);

    await town.operator.act('case.change-status', {
      caseId: id,
      status: 'DISMISSED',
      note: 'Ours',
    });
    expect(await mentioning('"_id":"erased:')).toEqual([]);
    expect(await mentioning(`"_id":"${zelda.id}:`)).toEqual(['actions']);
  });

  it('ends every sign-in, says so by email, and gives the address a new account', async () => {
    const { town, named, leave } = await startErasureTown();
    const zelda = await named('Zelda');

    await leave(zelda);

    expect((await zelda.get('/api/me')).body.code).toBe('sign_in_expired');
    expect(await zelda.subjects()).toEqual(['Your account in Åby has been deleted']);
    const anew = await createAccount(town.services, { email: 'zelda@example.org' });
    expect(anew.id).not.toBe(zelda.id);
    expect(anew.name).toBe('');
  });

  it('refuses what was still on its way, and replays nothing', async () => {
    const { town, clock, named, leave } = await startErasureTown();
    const zelda = await named('Zelda');
    const { id } = await zelda.report(rubbishAt());
    await leave(zelda);

    const { kind: name, payload } = reportAction('late');
    const late = { ...ownAction('late', { name }, payload, clock.now), author: zelda.profile };
    await town.services.actions.append([late]);
    await town.restart();
    await town.settled();

    const [receipt] = await town.services.actions.receiptsOf(zelda.id, ['late']);
    expect(receipt.refusal.code).toBe('account_deleted');
    expect((await town.guest.get(`/api/issues/${id}`)).body.report_count).toBe(1);
  });

  it('is open to someone who is banned, and takes the reason with it', async () => {
    const { town, named, leave, mentioning } = await startErasureTown();
    const zelda = await named('Zelda');
    await town.operator.act('person.ban', { accountId: zelda.id, reason: 'Zelda swears' });

    await leave(zelda);

    expect(await mentioning('Zelda')).toEqual([]);
  });

  it('finishes after a crash that came before its first step', async () => {
    const { town, named, erased, mentioning } = await startErasureTown();
    const zelda = await named('Zelda');
    await zelda.report(rubbishAt(CENTRE, { description: 'Zelda saw it' }));
    await saveErasure(town.services, newErasure({ accountIds: [zelda.id] }));

    await town.restart();
    await erased();

    expect(await mentioning('Zelda')).toEqual([]);
  });

  it.skipIf(process.env.COUCHDB_URL)('clears the store’s files too', async () => {
    const { town, named, leave } = await startErasureTown();
    // LevelDB's compression leaves alone what does not repeat.
    const mark = 'q7Zx9KwV3jYb';
    const zelda = await named('Zelda');
    await zelda.report(rubbishAt(CENTRE, { description: `~${mark}~` }));

    async function filesWithMark() {
      const entries = await readdir(town.env.DATA_DIR, { recursive: true, withFileTypes: true });
      const paths = entries
        .filter((each) => each.isFile() && each.name !== 'LOCK')
        .map((each) => join(each.parentPath, each.name));
      const contents = await Promise.all(paths.map((path) => readFile(path)));
      return paths.filter((_path, at) => contents[at].includes(mark));
    }
    expect(await filesWithMark()).not.toEqual([]);

    await leave(zelda);

    await vi.waitFor(async () => expect(await filesWithMark()).toEqual([]), { timeout: 30_000 });
  });
});

describe('what someone sent as a guest', () => {
  async function withGuest() {
    const story = await startErasureTown();
    const { town } = story;
    await allowAnonymous(town.operator);
    await town.operator.act('terms.publish', { document: 'terms', text: 'Be kind.' });
    const { token } = (await town.guest.post('/api/auth/anonymous')).body;
    const guest = clientFor(town.url, token);
    await guest.act('consent.agree', { versions: { terms: 1 } });
    await guest.report(
      rubbishAt(CENTRE, { description: 'Zelda saw it', photo: await plainPhoto() }),
    );
    return { ...story, guest, token };
  }

  it('is theirs to download and erase without signing in', async () => {
    const { guest, leave, mentioning, photoCount } = await withGuest();
    expect(unpacked((await guest.get('/api/me/data')).bytes).page).toContain('Zelda saw it');

    await leave(guest);

    expect([await mentioning('Zelda'), await photoCount()]).toEqual([[], 0]);
  });

  it('goes with the account that took it over', async () => {
    const { guest, token, named, leave, mentioning, photoCount } = await withGuest();
    const zelda = await named('Zelda');
    await zelda.post('/api/me/anonymous', { token });

    const { page, parts } = unpacked((await zelda.get('/api/me/data')).bytes);
    expect(page).toContain('<img');
    expect(parts.Consent).toMatchObject([{ type: 'agreed', versions: { terms: 1 } }]);
    expect(parts['As you sent it']).toHaveLength(2);

    await leave(zelda);
    expect([await mentioning('Zelda'), await photoCount()]).toEqual([[], 0]);
    expect(await mentioning('"agreed"')).toEqual([]);
    expect((await guest.get('/api/me')).status).toBe(401);
  });
});

describe('deleting a volunteer’s account', () => {
  it('offers their shift to the next, and keeps their approved time without their words', async () => {
    const { town, clock, named, plan, leave, mentioning } = await startErasureTown();
    const [zelda, next] = [await named('Zelda'), await named('Otto')];
    const coordinator = await named('Cora', 'coordinator');
    const organisationId = 'town-hall';
    await coordinator.post('/api/volunteering/people', {
      organisationId,
      name: 'Zelda Z',
      email: 'zelda@example.org',
    });
    const { shiftId } = await plan('2027-03-28', { places: 1 });
    for (const each of [zelda, next]) await each.act('shift.sign-up', { shiftId });
    const span = { startsAt: clock.now - 7_200_000, endsAt: clock.now - 3_600_000 };
    await zelda.act('hours.enter', {
      organisationId,
      title: 'Weeding',
      comment: 'Zelda’s knee',
      ...span,
    });
    const [{ id: hoursId }] = await zelda.feed('inbox', 'hours');
    await coordinator.act('hours.correct', {
      hoursId,
      ...span,
      endsAt: clock.now,
      note: 'Zelda stayed on',
    });
    await zelda.act('hours.check-in', { organisationId, title: 'Raking' });

    await leave(zelda);

    expect(await mentioning('Zelda')).toEqual([]);
    expect(await next.feed('inbox', 'my-shift')).toMatchObject([{ state: 'offered' }]);
    expect(await coordinator.feed('coordination-town-hall', 'hours')).toMatchObject([
      { title: 'Weeding', endsAt: clock.now, comment: '' },
    ]);
    expect((await coordinator.post('/api/volunteering/names', { ids: [zelda.id] })).body).toEqual([
      { id: zelda.id, name: 'A deleted account', email: null },
    ]);
    const roster = await town.operator.feed('coordination-town-hall', 'roster');
    expect(roster.find(({ volunteerId }) => volunteerId === zelda.id).leftAt).toBe(clock.now);
  });

  it('calls in the standby, and erases where they asked for help', async () => {
    const { town, clock, named, leave, mentioning } = await startErasureTown();
    const [zelda, standby] = [await named('Zelda'), await named('Otto')];
    const sender = await named('Cora', 'coordinator');
    const payload = sandbagCallout(CENTRE, clock.now, {
      organisationId: 'town-hall',
      neededCount: 1,
    });
    await sender.push({ _id: 'call', kind: 'callout.send', payload });
    await town.settled();
    const calloutId = entryId(sender.id, 'call');
    for (const each of [zelda, standby])
      await each.act('callout.answer', { calloutId, accepts: true });
    await zelda.act('callout.help', {
      calloutId,
      note: 'Zelda fell',
      position: { lat: 48.123456, lon: 11.5 },
    });
    await sender.act('callout.reply', {
      calloutId,
      volunteerId: zelda.id,
      note: 'Stay put, Zelda',
    });

    await leave(zelda);

    for (const words of ['Zelda', '48.123456']) expect(await mentioning(words)).toEqual([]);
    expect(await standby.feed('inbox', 'assignment')).toMatchObject([
      { state: 'confirmed', orders: { address: PRIVATE_ADDRESS } },
    ]);
  });
});

describe('deleting a staff member’s account', () => {
  it('ends their role, and leaves the town their work and its photos', async () => {
    const { town, named, leave, mentioning, record, photoCount } = await startErasureTown();
    const zelda = await named('Zelda', 'office_staff');
    await town.operator.act('zones.import', { zones: [squareZone('Centre')] });
    const [ofWork, own] = [await plainPhoto(1), await plainPhoto(200)];
    await storePhoto(town.services, zelda.id, ofWork);
    const { id } = await zelda.report(rubbishAt(CENTRE, { description: 'By Zelda', photo: own }));
    await zelda.act('case.comment', {
      isPublic: false,
      caseId: id,
      note: 'Crew on Friday',
      photos: [cite(ofWork)],
    });
    await zelda.push(
      reportAction('call', FAR, { description: 'A caller’s words', isOnBehalf: true }),
    );
    await town.settled();

    await leave(zelda);

    expect(await mentioning('Zelda')).toEqual([]);
    expect(await photoCount()).toBe(1);
    expect((await record(id)).events).toMatchObject([{ note: 'Crew on Friday', photos: [{}] }]);
    expect((await record(entryId(zelda.id, 'call'))).evidence).toMatchObject([
      { description: 'A caller’s words' },
    ]);
    expect((await town.operator.get('/api/members')).body).toEqual([]);
  });

  it('is refused to the last admin, who loses nothing', async () => {
    const { named, erased } = await startErasureTown();
    const admin = await named('Ada', 'admin');

    expect((await admin.request('DELETE', '/api/me')).body.code).toBe('last_admin');
    await erased();

    expect((await admin.get('/api/me')).body).toMatchObject({ name: 'Ada', role: 'admin' });
  });
});

describe('on someone’s request to the town', () => {
  it('lets only an admin find and delete an account, by its email or the name of one without', async () => {
    const { town, named, erased, mentioning } = await startErasureTown();
    const [admin, clerk, zelda] = [
      await named('Ada', 'admin'),
      await named('Cleo', 'office_staff'),
      await named('Zelda'),
    ];
    const { id } = await createAccount(town.services, { name: 'José Niño' });
    const find = async (text) =>
      (await admin.post('/api/people/find', { text })).body.map((each) => each.id);

    expect([
      await find(' ZELDA@example.org '),
      await find('Zelda'),
      await find('jose nino'),
    ]).toEqual([[zelda.id], [], [id]]);
    expect((await clerk.post('/api/people/find', { text: 'x' })).status).toBe(403);
    expect((await clerk.get(`/api/people/${zelda.id}/data`)).status).toBe(403);
    expect((await clerk.request('DELETE', `/api/people/${zelda.id}`)).status).toBe(403);
    expect((await admin.request('DELETE', '/api/people/operator')).body.code).toBe(
      'unknown_account',
    );

    expect((await admin.request('DELETE', `/api/people/${id}`)).status).toBe(204);
    await erased();
    expect(await mentioning('Niño')).toEqual([]);
  });

  it('erases one report with its caller, after a merge, and leaves the others of its case', async () => {
    const { town, named, erased, mentioning, record } = await startErasureTown();
    const clerk = await named('Cleo', 'office_staff');
    await clerk.request('PUT', '/api/callers/call', { name: 'Zelda', contact: '555 0100' });
    await clerk.push(reportAction('call', FAR, { description: 'Zelda rang', isOnBehalf: true }));
    const { id: intoId } = await clerk.report(rubbishAt(CENTRE, { description: 'Bags' }));
    const id = entryId(clerk.id, 'call');
    await town.operator.act('case.merge', { caseId: id, intoId });

    expect((await clerk.request('DELETE', `/api/reports/${id}/content`)).status).toBe(403);
    expect((await town.operator.request('DELETE', `/api/reports/${id}/content`)).status).toBe(202);
    await erased();

    expect(await mentioning('Zelda')).toEqual([]);
    expect((await record(intoId)).evidence).toMatchObject([
      { description: 'Bags' },
      { isErased: true },
    ]);
  });
});
