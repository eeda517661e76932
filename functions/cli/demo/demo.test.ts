import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { DAY_MS } from '../../../src/domain/actions/clock';
import { DECISIONS } from '../../../src/domain/actions/decision';
import { CASES, reportsOf, type Case } from '../../../src/domain/cases/case';
import { isOpen, STATUSES } from '../../../src/domain/cases/status';
import { MY_REPORTS } from '../../../src/domain/cases/view-types';
import { placementIn } from '../../../src/domain/geo/placement';
import { distanceMeters } from '../../../src/domain/geo/position';
import { DEFAULT_CATEGORIES } from '../../../src/domain/reports/default-categories';
import { createAddressBook } from '../../../src/domain/streets/addresses';
import { destinationOf } from '../../../src/domain/zones/routing';
import { clientFor } from '../../../tests/support/client';
import { startTestTown, type TestTown } from '../../../tests/support/test-town';
import { checkPhoto } from '../../formats/photo/photo';
import { hashOf } from '../../modules/media/photo-store';
import { PICTURE_SIZE } from './pictures/draw-picture';
import { seedDemoTown } from './seed';

const TODAY = Date.now();

let town: TestTown;
let cases: readonly Case[];

const casesOf = ({ services }: TestTown) => services.read((records) => records.list(CASES));
const actionCount = async ({ services }: TestTown) =>
  (await (await services.store.open('actions')).info()).docCount;

beforeAll(async () => {
  town = await startTestTown({ mode: 'demo', now: () => TODAY });
  cases = await casesOf(town);
});
afterAll(() => town.close());

async function become(personaId: string) {
  const { token, profile } = (await town.guest.post('/api/demo/sign-in', { personaId })).body;
  return { ...clientFor(town.url, token), profile };
}

it('is made of actions that were all accepted, in the past', async () => {
  const decisions = await town.services.read((records) => records.list(DECISIONS));
  expect(decisions).toHaveLength(await actionCount(town));
  expect(decisions.filter(({ receipt }) => receipt.refusal)).toEqual([]);
  expect(Math.max(...cases.map(({ updatedAt }) => updatedAt))).toBeLessThan(TODAY);
});

it('has a case in every status and category', () => {
  expect(new Set(cases.map(({ status }) => status))).toEqual(new Set(STATUSES));
  expect(new Set(cases.map(({ categoryId }) => categoryId))).toEqual(
    new Set(DEFAULT_CATEGORIES.map(({ id }) => id)),
  );
});

it.each<[string, (kase: Case) => unknown]>([
  ['joined', (kase) => reportsOf(kase).length > 2],
  ['merged', (kase) => kase.mergedInto],
  ['overtaken', (kase) => kase.isFlagged && kase.events.at(-1)?.type === 'overtaken'],
  ['disputed', (kase) => kase.isFlagged && kase.events.at(-1)?.type === 'disputed'],
  ['private', (kase) => kase.visibility === 'private'],
  ['in no zone', (kase) => kase.organisationId === null],
  [
    'in the nested park',
    (kase) => kase.categoryId === 'rubbish' && kase.organisationId === 'parks',
  ],
  ['liked', (kase) => kase.likes > 1],
])('has a case that is %s', (_name, matches) => {
  expect(cases.some(matches)).toBe(true);
});

it('has a year of history for the dashboard, which leaves the map alone', async () => {
  const admin = await become('admin');
  const { byPeriod, totals } = (await admin.get('/api/dashboard?period=all')).body;
  expect(byPeriod.filter(({ fixed }) => fixed > 5).length).toBeGreaterThanOrEqual(10);
  expect(totals.reopened).toBeGreaterThan(5);

  const { lat, lon } = cases[0].position;
  const nearby = await town.guest.get(
    `/api/issues/nearby?latitude=${lat}&longitude=${lon}&radius=9000`,
  );
  const oldestAt = Math.min(...nearby.body.map(({ created_at }) => Date.parse(created_at)));
  expect(oldestAt).toBeGreaterThan(TODAY - 30 * DAY_MS);
});

it('starts a visitor in a street, where a new pothole goes to the personas', async () => {
  const { personas, start } = (await town.guest.get('/api/demo')).body;
  expect(personas.map(({ id, role }) => [id, role])).toEqual([
    ['resident', 'citizen'],
    ['neighbour', 'citizen'],
    ['field', 'field_worker'],
    ['limited', 'field_worker'],
    ['office', 'office_staff'],
    ['coordinator', 'coordinator'],
    ['operator', 'operator'],
    ['admin', 'admin'],
  ]);
  expect(Math.min(...cases.map(({ position }) => distanceMeters(position, start)))).toBeGreaterThan(
    30,
  );

  const { organisationId } = await town.services.read((records) =>
    destinationOf(records, start, 'pothole'),
  );
  for (const id of ['field', 'office'])
    expect((await become(id)).profile.organisationId).toBe(organisationId);

  const [{ basemap }] = await town.guest.feed('town', 'town');
  const map = (await town.guest.get(`/media/basemap/${basemap.hash}`)).body;
  expect(createAddressBook(map).addressAt(start)).toMatch(/^\d+ High Street$/);
});

it('gives the field worker jobs, and the resident reports with photos in every status', async () => {
  const { profile } = await become('field');
  expect(
    cases.filter(({ assigneeId, status }) => assigneeId === profile.id && isOpen(status)).length,
  ).toBeGreaterThan(4);

  const resident = await become('resident');
  const reports = await resident.feed('inbox', MY_REPORTS.name);
  expect(new Set(reports.map(({ status }) => status))).toEqual(new Set(STATUSES));
  for (const { id, photos, timeline } of reports) {
    for (const photo of [...photos, ...timeline.flatMap((event) => event.photos)]) {
      expect((await resident.get(`/media/cases/${id}/${photo.id}?size=thumb`)).status).toBe(200);
    }
  }
});

it('shows the limited worker the lights and signs of their districts alone', async () => {
  const worker = await become('limited');
  const held = await worker.feed(`limited-${worker.profile.limits.id}`, 'case');
  expect(held.filter(({ status }) => isOpen(status)).length).toBeGreaterThan(1);
  expect(new Set(held.map(({ categoryId }) => categoryId))).toEqual(
    new Set(['street-light', 'sign']),
  );
  await expect(worker.feed('org-streets', 'case')).rejects.toThrow('403');
});

it('draws another picture for each category, state and seed', async () => {
  const queries = [
    ...DEFAULT_CATEGORIES.flatMap(({ id }) => [`category=${id}`, `category=${id}&state=after`]),
    'category=pothole&seed=1',
    'category=constructor',
  ];
  const hashes = new Set();
  for (const query of queries) {
    const { bytes } = await town.guest.get(`/api/demo/photo?${query}`);
    expect(await checkPhoto(bytes)).toEqual(PICTURE_SIZE);
    hashes.add(hashOf(bytes));
  }
  expect(hashes.size).toBe(queries.length);
});

it('signs in as its personas alone', async () => {
  expect((await town.guest.post('/api/demo/sign-in', { personaId: 'mayor' })).status).toBe(404);
});

it('leaves a visitor in peace until they raise the alarm', async () => {
  const { start } = (await town.guest.get('/api/demo')).body;
  const fix = { ...start, accuracyMeters: 25 };
  const partsAtStart = async () =>
    (await town.guest.feed('live', 'alert'))
      .flatMap(({ parts }) => parts)
      .filter(({ area }) => placementIn(area, fix) !== 'outside');

  expect(await town.guest.feed('live', 'alert')).toMatchObject([{ event: 'flood' }]);
  expect(await partsAtStart()).toEqual([]);
  await town.guest.post('/api/demo/alarm');
  expect(await partsAtStart()).toMatchObject([{ id: 'south' }]);
});

it('sends its alerts under a crest and a link', async () => {
  expect(await town.guest.feed('town', 'authority')).toMatchObject([
    { logo: expect.stringMatching(/^data:image\/png/), webUrl: 'https://example.org/' },
  ]);
});

it('has an outside alert that waits for the operator to give it an area', async () => {
  const operator = await become('operator');
  expect(await operator.feed('operations', 'cap-message')).toMatchObject([{ outcome: 'no-area' }]);
});

it('has an application that waits, and a neighbour to compare with', async () => {
  const [application] = (await (await become('admin')).get('/api/applications')).body;
  expect(application).toMatchObject({ state: 'waiting', document: { type: 'image/jpeg' } });

  const office = await become('office');
  const [community] = (await office.get('/api/dashboard/communities?period=all')).body.communities;
  expect(community.municipalities).toMatchObject([
    { name: 'Wendleford' },
    { name: 'Upper Wendle', totals: { fixed: 21, backlog: 3 } },
  ]);
});

it('adds nothing at the next start', async () => {
  const before = await actionCount(town);
  await town.restart();
  expect(await actionCount(town)).toBe(before);
});

it('becomes the same town when its first start was cut short', async () => {
  const other = await startTestTown({ now: () => TODAY });
  onTestFinished(other.close);

  const { actions } = other.services;
  const append = async (batch) => {
    if (!batch.some(({ kind }) => kind === 'case.merge')) return actions.append(batch);
    await actions.append(batch.slice(0, 10));
    throw new Error('The power failed.');
  };
  await expect(
    seedDemoTown({ ...other.services, actions: { ...actions, append } }),
  ).rejects.toThrow('power');

  await other.restart({ now: () => TODAY + DAY_MS });
  await seedDemoTown(other.services);
  expect(await casesOf(other)).toEqual(cases);
});

it('has none of its shortcuts outside demo mode', async () => {
  const real = await startTestTown();
  onTestFinished(real.close);

  const replies = await Promise.all([
    real.guest.get('/api/demo'),
    real.guest.get('/api/demo/photo'),
    real.guest.post('/api/demo/alarm'),
    real.guest.post('/api/demo/callout'),
    real.guest.post('/api/demo/sign-in', { personaId: 'admin' }),
  ]);
  expect(replies.map(({ status }) => status)).toEqual([404, 404, 404, 404, 404]);

  const demoPaths = async ({ guest }: TestTown) =>
    Object.keys((await guest.get('/api/openapi.json')).body.paths).filter((path) =>
      path.includes('demo'),
    );
  expect(await demoPaths(town)).toHaveLength(replies.length);
  expect(await demoPaths(real)).toEqual([]);
});

it('gives a persona whom a visitor has deleted a new account, in the same role', async () => {
  const former = await become('operator');
  expect((await former.request('DELETE', '/api/me')).status).toBe(204);

  const { profile } = await become('operator');
  expect(profile.role).toBe('operator');
  expect(profile.name).not.toBe(former.profile.name);
  expect(profile.id).not.toBe(former.profile.id);
  expect((await town.guest.post('/api/demo/alarm')).status).toBe(204);
});
