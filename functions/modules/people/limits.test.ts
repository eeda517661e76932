import { describe, expect, it } from 'vitest';
import { DAY_MS } from '../../../src/domain/actions/clock';
import { entryId } from '../../../src/domain/actions/derived-id';
import { caseFeedOf } from '../../../src/domain/feeds/feed-names';
import { offsetBy } from '../../../src/domain/geo/position';
import { zoneIdFor } from '../../../src/domain/town/town-actions';
import { categoryWith } from '../../../tests/support/category-samples';
import { startMailTown } from '../../../tests/support/mail-town';
import {
  CENTRE,
  plainPhoto,
  reportAction,
  rubbishAt,
  squareZone,
} from '../../../tests/support/samples';
import { doMorningRound } from '../reports/office/office-jobs';

const MARKET = zoneIdFor('Market');
const RUBBISH = { categoryIds: ['rubbish'] };
const east = (meters) => offsetBy(CENTRE, meters, 0);

/** The market reaches 200 m to the east, and the centre around it 1,000 m. */
async function startLimitedTown() {
  const mail = await startMailTown();
  const { town, person } = mail;
  const zones = [squareZone('Centre'), squareZone('Market', CENTRE, 400)];
  await town.operator.act('zones.import', { zones });
  const [admin, resident] = [await town.signIn('admin'), await town.signIn()];
  const clerk = await person('clerk@example.org', 'office_staff');

  /** Gives the name of the feed that they have now. */
  async function limit(limits, { id } = clerk) {
    const post = { role: 'office_staff', organisationId: 'town-hall', limits };
    const { status, body } = await admin.request('PUT', `/api/members/${id}`, post);
    expect(status).toBe(200);
    await town.settled();
    return caseFeedOf(body);
  }

  return {
    ...mail,
    admin,
    clerk,
    resident,
    limit,
    report: async (address, meters, more = {}) =>
      (await resident.report(rubbishAt(east(meters), { address, ...more }))).id,
    async addressesIn(feed, reader = clerk) {
      await town.settled();
      return (await reader.feed(feed, 'case')).map(({ address }) => address).sort();
    },
  };
}

describe('a limited member’s feed', () => {
  it('holds the cases within the limits, old and new, and is the only one of cases they can read', async () => {
    const { town, clerk, limit, report, addressesIn } = await startLimitedTown();
    await report('Old', 0);
    await report('Old and far', 500);
    const feed = await limit({ ...RUBBISH, zoneIds: [MARKET] });
    await report('New', 100);
    await report('New graffiti', 100, { category_id: 'graffiti' });
    expect(await addressesIn(feed)).toEqual(['New', 'Old']);

    const colleague = await town.signIn('office_staff');
    const other = await limit({ categoryIds: ['graffiti'] }, colleague);
    for (const name of ['org-town-hall', 'org-unrouted', other]) {
      await expect(clerk.feed(name, 'case')).rejects.toThrow('403 feed_forbidden');
    }
    await expect((await town.signIn()).feed(feed, 'case')).rejects.toThrow('403');
    expect(await limit({ ...RUBBISH, zoneIds: [MARKET] }, colleague)).toBe(feed);
  });

  it('follows a case through corrections, transfers and merges', async () => {
    const { admin, limit, report, addressesIn } = await startLimitedTown();
    await admin.act('organisation.save', { id: 'parks', name: 'Parks' });
    const feed = await limit({ ...RUBBISH, zoneIds: [MARKET] });
    const [caseId, far] = [await report('Near', 0), await report('Far', 500)];

    for (const [kind, payload, addresses] of [
      ['case.correct', { caseId, categoryId: 'graffiti' }, []],
      ['case.correct', { caseId, categoryId: 'rubbish' }, ['Near']],
      ['case.correct', { caseId, position: east(300) }, []],
      ['case.correct', { caseId, position: CENTRE }, ['Near']],
      ['case.transfer', { caseId, organisationId: 'parks' }, []],
      ['cases.reroute', { caseIds: [caseId], despite: ['transferred'] }, ['Near']],
      ['case.merge', { caseId, intoId: far }, []],
      ['case.unmerge', { caseId }, ['Near']],
      ['case.merge', { caseId: far, intoId: caseId }, ['Far', 'Near']],
      ['case.unmerge', { caseId: far }, ['Near']],
    ]) {
      await admin.act(kind, payload);
      expect([kind, await addressesIn(feed)]).toEqual([kind, addresses]);
    }
  });

  it('follows a zone that is redrawn, renamed and removed', async () => {
    const { admin, limit, report, addressesIn } = await startLimitedTown();
    const feed = await limit({ zoneIds: [MARKET] });
    await report('Near', 0);
    await report('Far', 500);

    await admin.act('zone.save', { id: MARKET, ...squareZone('Fairground', east(500), 400) });
    expect(await addressesIn(feed)).toEqual(['Far']);
    await admin.act('zones.remove', { zoneIds: [MARKET] });
    expect(await addressesIn(feed)).toEqual([]);
  });

  it('is emptied while nobody has those limits, and is right again on their return', async () => {
    const { town, admin, clerk, limit, report, addressesIn } = await startLimitedTown();
    const caseId = await report('Leaves', 0);
    const feed = await limit(RUBBISH);
    await admin.act('member.set-active', { accountId: clerk.id, isActive: false });
    await expect(clerk.feed(feed, 'case')).rejects.toThrow('403');
    expect(await addressesIn(feed, admin)).toEqual([]);

    await report('Meanwhile', 500);
    await admin.act('case.correct', { caseId, categoryId: 'graffiti' });
    await town.restart();
    await admin.act('member.set-active', { accountId: clerk.id, isActive: true });
    expect(await addressesIn(feed)).toEqual(['Meanwhile']);
  });

  it('is filled in slices with merged cases too, and again after a crash in the middle', async () => {
    const { town, admin, resident, limit, addressesIn } = await startLimitedTown();
    const ids = Array.from({ length: 450 }, (_, at) => `report-${at}`);
    const spot = (at) => offsetBy(CENTRE, (at % 25) * 70 - 850, Math.floor(at / 25) * 70 - 850);
    const actions = ids.map((id, at) => reportAction(id, spot(at)));
    while (actions.length > 0) await resident.push(...actions.splice(0, 50));
    await town.settled();
    const inOrder = ids.map((id) => entryId(resident.id, id)).sort();
    await admin.act('case.merge', { caseId: inOrder[0], intoId: inOrder.at(-1) });

    const feed = await limit(RUBBISH);
    expect(await addressesIn(feed)).toHaveLength(450);

    const database = await town.services.store.open(feed);
    const lost = await database.range({ prefix: 'case:', limit: 100 });
    await database.write(lost.map(({ _id, _rev }) => ({ _id, _rev, _deleted: true })));
    await database.writeState('limits', { terms: null });
    await town.restart();
    await admin.act('town.name', { name: 'Started again' });
    expect(await addressesIn(feed)).toHaveLength(450);
  }, 60_000);
});

describe('outside their limits, a member', () => {
  it('reads no record, photo, caller or forwarding', async () => {
    const { admin, clerk, limit, report } = await startLimitedTown();
    const secret = { category_id: 'nuisance', photo: await plainPhoto() };
    const ids = [await report('Near', 0, secret), await report('Far', 500, secret)];
    await limit({ zoneIds: [MARKET] });

    async function statusesFor(id) {
      const [photo] = (await admin.get(`/api/issues/${id}/record`)).body.evidence[0].photos;
      const paths = [
        `/api/issues/${id}`,
        `/api/issues/${id}/record`,
        `/api/issues/${id}/forwarding`,
        `/api/reports/${id}/caller`,
        `/media/cases/${id}/${photo.id}`,
      ];
      return Promise.all(paths.map(async (path) => (await clerk.get(path)).status));
    }
    expect(await statusesFor(ids[0])).toEqual([200, 200, 200, 200, 200]);
    expect(await statusesFor(ids[1])).toEqual([404, 403, 403, 403, 404]);
  });

  it('sees a public case as the public does', async () => {
    const { town, clerk, limit, report } = await startLimitedTown();
    const [near, far] = [await report('Near', 0), await report('Far', 500)];
    await limit({ zoneIds: [MARKET] });
    const issueFor = async (reader, id) => (await reader.get(`/api/issues/${id}`)).body;
    expect(await issueFor(clerk, far)).toEqual(await issueFor(town.guest, far));
    expect(await issueFor(clerk, near)).toHaveProperty('likes', 0);
  });

  it('counts and exports nothing', async () => {
    const { clerk, limit, report } = await startLimitedTown();
    await report('Near Lane', 0);
    await report('Far Lane', 500);
    await report('Sprayed Lane', 0, { category_id: 'graffiti' });
    await limit({ ...RUBBISH, zoneIds: [MARKET] });

    const exported = (await clerk.get('/api/dashboard/cases?format=csv')).bytes.toString();
    expect(exported.match(/\w+ Lane/g)).toEqual(['Near Lane']);
    const opened = async (query) => (await clerk.get(`/api/dashboard?${query}`)).body.totals.opened;
    expect(await opened('organisation_id=town-hall')).toBe(1);
    expect(await opened('category_id=graffiti')).toBe(0);
  });

  it('is sent no urgent call and no count of what is stuck', async () => {
    const { town, admin, clerk, clock, limit, report, mailed } = await startLimitedTown();
    await limit({ zoneIds: [MARKET] });
    await admin.act(
      'category.save',
      categoryWith('rubbish', { isUrgent: true, dutyIds: [clerk.id] }),
    );
    await report('Near', 0);
    await report('Far', 500);
    await mailed();
    clock.now += 4 * DAY_MS;
    await doMorningRound(town.services);
    await mailed();

    const emails = await clerk.emails();
    expect(emails.map(({ subject }) => subject)).toEqual([
      'You have a new role (Office staff · Town hall · Only in Market)',
      'An urgent case (Rubbish · Near)',
      'What is stuck today (Town hall)',
    ]);
    expect(emails[2].text).toContain('1 with nobody');
    const summaries = (await admin.feed('inbox', 'notice')).filter(
      ({ subject }) => subject === 'office.summary',
    );
    expect(summaries).toMatchObject([{ details: { unassigned: 2 } }]);
  });
});

it('tells a member of each change of limits, and makes no account for limits that it refuses', async () => {
  const { town, admin, clerk, clock, limit, mailed } = await startLimitedTown();
  for (const limits of [RUBBISH, RUBBISH, { ...RUBBISH, zoneIds: [MARKET] }, null]) {
    clock.now += 1_000;
    await limit(limits);
    await mailed();
  }
  expect(await clerk.subjects()).toEqual([
    'You have a new role (Office staff · Town hall · Only Rubbish)',
    'You have a new role (Office staff · Town hall · Only Rubbish in Market)',
    'You have a new role (Office staff · Town hall)',
  ]);

  const accounts = await town.services.store.open('accounts');
  const before = await accounts.range({ prefix: 'account:' });
  const { body } = await admin.post('/api/members', {
    email: 'new@example.org',
    role: 'field_worker',
    organisationId: 'town-hall',
    limits: { zoneIds: ['atlantis'] },
  });
  expect(body.code).toBe('unknown_zone');
  expect(await accounts.range({ prefix: 'account:' })).toEqual(before);
});
