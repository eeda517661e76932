import { expect, it, onTestFinished } from 'vitest';
import { HOUR_MS } from '../../../src/domain/actions/clock';
import { offsetBy } from '../../../src/domain/geo/position';
import {
  CENTRE,
  plainPhoto,
  reportAction,
  rubbishAt,
  squareZone,
} from '../../../tests/support/samples';
import { startTestTown } from '../../../tests/support/test-town';

const EAST = offsetBy(CENTRE, 3_000, 0);
const WEST = offsetBy(CENTRE, -3_000, 0);
const NOWHERE = offsetBy(CENTRE, 0, 9_000);
const VALLEY = { id: 'valley', name: 'The Valley', memberIds: ['_town', 'easton'] };
const COMPARISON = '/api/dashboard/communities';

/** The town and Easton form a community. Weston stays outside. */
async function start() {
  const town = await startTestTown({ env: { TOWN_NAME: 'Midham' } });
  onTestFinished(town.close);
  const admin = await town.signIn('admin');
  await admin.act('zones.import', { zones: [squareZone('Centre')] });
  for (const [name, centre] of Object.entries({ Easton: EAST, Weston: WEST })) {
    const id = name.toLowerCase();
    await admin.act('organisation.save', { id, name, kind: 'municipality' });
    await admin.act('zones.import', { zones: [squareZone(name, centre)], organisationId: id });
  }
  await admin.act('community.save', VALLEY);

  const resident = await town.signIn();
  return {
    town,
    admin,
    resident,
    give: (owner) => admin.act('category.set-owner', { categoryId: 'rubbish', owner }),
    /** Whether a report is accepted in the town, Easton, Weston and no zone. */
    async accepted() {
      const places = [CENTRE, EAST, WEST, NOWHERE];
      const replies = await Promise.all(
        places.map((at) => resident.post('/api/report', rubbishAt(at))),
      );
      return replies.map(({ status }) => status === 201);
    },
  };
}

it('takes a category only where its owner has the zones', async () => {
  const { admin, resident, give, accepted } = await start();
  await give({ kind: 'community', id: 'valley' });
  expect(await accepted()).toEqual([true, true, false, false]);
  expect((await resident.post('/api/report', rubbishAt(WEST))).body).toMatchObject({
    code: 'category_not_here',
    message: expect.stringContaining('only in Midham, Easton'),
  });
  await resident.report(rubbishAt(WEST, { category_id: 'graffiti' }));

  await give({ kind: 'municipality', id: 'weston' });
  expect(await accepted()).toEqual([false, false, true, false]);
  const route = { zoneId: null, categoryId: 'rubbish', organisationId: 'weston' };
  await admin.act('route.set', route);
  expect(await accepted()).toEqual([true, false, true, false]);

  await give(null);
  expect(await accepted()).toEqual([true, true, true, true]);
});

it('routes a report that was made offline as usual, wherever it is', async () => {
  const { town, resident, give } = await start();
  await give({ kind: 'community', id: 'valley' });
  const then = Date.now() - HOUR_MS;
  await resident.push(
    { ...reportAction('long-ago', WEST), createdAt: then },
    {
      ...reportAction('just-now', offsetBy(WEST, 500, 0)),
      lastContact: { deviceTime: then, serverTime: then },
    },
  );
  await town.settled();

  const weston = await town.signIn('office_staff', 'weston');
  expect(await weston.feed('org-weston', 'case')).toHaveLength(2);
});

it('shows the totals to the members’ offices, and to nobody else', async () => {
  const { town, admin, resident } = await start();
  await admin.act('organisation.save', { id: 'pavers', name: 'Pavers', kind: 'contractor' });
  await admin.act('route.set', { zoneId: null, categoryId: 'graffiti', organisationId: 'pavers' });
  await resident.report(rubbishAt(CENTRE, { category_id: 'graffiti' }));
  for (const at of [CENTRE, WEST, NOWHERE]) await resident.report(rubbishAt(at));
  const { id } = await resident.report(rubbishAt(EAST));
  await admin.post(`/api/issues/${id}/status`, { status: 'CLOSED', note: 'Cleared' });

  for (const organisationId of ['town-hall', 'easton']) {
    const clerk = await town.signIn('office_staff', organisationId);
    expect((await clerk.get(COMPARISON)).body.communities).toMatchObject([
      {
        name: 'The Valley',
        municipalities: [
          { name: 'Midham', totals: { opened: 2, fixed: 0, backlog: 2 } },
          { name: 'Easton', totals: { opened: 1, fixed: 1, backlog: 0 } },
        ],
      },
    ]);
  }
  const limited = await town.signIn();
  await admin.act('member.set-role', {
    accountId: limited.id,
    role: 'office_staff',
    organisationId: 'easton',
    limits: { categoryIds: ['rubbish'], zoneIds: [] },
  });
  const outsiders = [
    limited,
    resident,
    await town.signIn('office_staff', 'weston'),
    await town.signIn('office_staff', 'pavers'),
    await town.signIn('field_worker', 'easton'),
  ];
  for (const each of outsiders) expect((await each.get(COMPARISON)).status).toBe(403);
});

it('lets no feed, route or export show a member another member’s case', async () => {
  const { town, admin, resident } = await start();
  const category = (await town.guest.feed('town', 'category')).find(({ id }) => id === 'rubbish');
  await admin.act('category.save', { ...category, visibility: 'private' });
  const secret = { address: '9 Hidden Lane', description: 'Behind the shed' };
  const { id } = await resident.report(rubbishAt(EAST, { ...secret, photo: await plainPhoto() }));
  const [theirs, ours] = [
    await town.signIn('office_staff', 'easton'),
    await town.signIn('office_staff'),
  ];
  const [{ evidence }] = await theirs.feed('org-easton', 'case');
  const traces = [id, secret.address, secret.description, String(EAST.lon).slice(0, 7)];
  const shows = async (reader, path) => {
    const { status, bytes } = await reader.get(path);
    return status === 200 && traces.some((trace) => bytes.includes(trace));
  };

  const forItsOwnStaff = [
    '/sync/org-easton/_all_docs?include_docs=true',
    '/sync/org-easton/_changes?include_docs=true',
    `/api/issues/${id}`,
    `/api/issues/${id}/record`,
    '/api/dashboard',
    '/api/dashboard?organisation_id=easton',
    '/api/dashboard?zone=Easton',
    ...['csv', 'geojson', 'json'].flatMap((format) => [
      `/api/dashboard/cases?format=${format}`,
      `/api/dashboard/cases?format=${format}&organisation_id=easton`,
    ]),
  ];
  for (const path of forItsOwnStaff) {
    expect([path, await shows(theirs, path), await shows(ours, path)]).toEqual([path, true, false]);
  }
  const elsewhere = [
    ...(await town.services.store.list()).map(
      (name) => `/sync/${name}/_all_docs?include_docs=true`,
    ),
    `/api/issues/nearby?latitude=${EAST.lat}&longitude=${EAST.lon}`,
    '/open311/v2/requests.json',
    '/api/figures',
    COMPARISON,
  ];
  for (const path of elsewhere) expect([path, await shows(ours, path)]).toEqual([path, false]);

  const photo = `/media/cases/${id}/${evidence[0].photos[0].id}`;
  expect([(await theirs.get(photo)).status, (await ours.get(photo)).status]).toEqual([200, 404]);
  const closing = await ours.post(`/api/issues/${id}/status`, { status: 'CLOSED', note: 'Done' });
  expect(closing.status).toBeGreaterThanOrEqual(403);

  // A filter would narrow a neighbour's totals down to one case.
  const narrowed = await ours.get(`${COMPARISON}?category_id=graffiti&zone=Centre`);
  const [, easton] = narrowed.body.communities[0].municipalities;
  expect(easton).toEqual({
    id: 'easton',
    name: 'Easton',
    totals: expect.objectContaining({ opened: 1 }),
  });
  expect(Object.values(easton.totals).filter((n) => n !== null && typeof n !== 'number')).toEqual(
    [],
  );
});

it('lets a municipality leave with its cases, and the last one with the categories', async () => {
  const { town, admin, resident, give, accepted } = await start();
  await give({ kind: 'community', id: 'valley' });
  await resident.report(rubbishAt(EAST));
  const [easton, hall] = [
    await town.signIn('office_staff', 'easton'),
    await town.signIn('office_staff'),
  ];
  const leave = (by, municipalityId) => by.act('community.leave', { municipalityId });

  await expect(leave(hall, 'easton')).rejects.toThrow('forbidden');
  await expect(leave(hall, '_town')).rejects.toThrow('forbidden');
  await leave(easton, 'easton');
  expect(await accepted()).toEqual([true, false, false, false]);
  expect(await easton.feed('org-easton', 'case')).toHaveLength(1);
  expect((await easton.get(COMPARISON)).status).toBe(403);
  expect((await hall.get(COMPARISON)).body.communities[0].municipalities).toHaveLength(1);

  await leave(admin, '_town');
  expect(await town.guest.feed('town', 'community')).toEqual([]);
  expect(await town.guest.feed('town', 'category-owner')).toEqual([
    { id: 'rubbish', owner: { kind: 'municipality', id: '_town' } },
  ]);
});

it('groups only municipalities, each once, and frees the categories when it dissolves', async () => {
  const { town, admin, give, accepted } = await start();
  const save = (...memberIds) =>
    admin.act('community.save', { id: 'hills', name: 'Hills', memberIds });
  const demote = (id) => admin.act('organisation.save', { id, name: id, kind: 'charity' });

  await expect(save('weston', 'town-hall')).rejects.toThrow('not_a_municipality');
  await expect(save('weston', 'easton')).rejects.toThrow('belongs to “The Valley”');
  await expect(save('nobody')).rejects.toThrow('unknown_organisation');
  await expect(give({ kind: 'community', id: 'hills' })).rejects.toThrow('unknown_community');
  await expect(demote('easton')).rejects.toThrow('municipality_in_community');
  await give({ kind: 'municipality', id: 'weston' });
  await expect(demote('weston')).rejects.toThrow('municipality_has_categories');
  const clerk = await town.signIn('office_staff', 'easton');
  await expect(clerk.act('community.save', VALLEY)).rejects.toThrow('forbidden');

  await give({ kind: 'community', id: 'valley' });
  await admin.act('community.dissolve', { id: 'valley' });
  expect(await town.guest.feed('town', 'category-owner')).toEqual([]);
  expect(await accepted()).toEqual([true, true, true, true]);
});
