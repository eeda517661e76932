import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import PouchDB from 'pouchdb';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { AREA_GRID } from '../../../src/domain/feeds/areas';
import { offsetBy } from '../../../src/domain/geo/position';
import { CENTRE, reportAction, rubbishAt, squareZone } from '../../../tests/support/samples';
import { startTestTown } from '../../../tests/support/test-town';
import { startEpoch } from '../../store/feed-storage';

const AREA = `area-${AREA_GRID.cellAt(CENTRE)}`;

let town;
let people;
let spots = 0;
const newSpot = () => offsetBy(CENTRE, 0, 20 * (spots += 1));

beforeAll(async () => {
  town = await startTestTown();
  await town.operator.act('zones.import', { zones: [squareZone('Centre')] });
  await town.operator.act('organisation.save', { id: 'parks', name: 'Parks' });
  people = {
    guest: town.guest,
    citizen: await town.signIn(),
    field: await town.signIn('field_worker'),
    office: await town.signIn('office_staff'),
    parks: await town.signIn('office_staff', 'parks'),
    operator: await town.signIn('operator'),
    admin: await town.signIn('admin'),
  };
});
afterAll(() => town.close());

describe('who may read', () => {
  it.each([
    ['town', 'guest citizen field office parks operator admin'],
    ['live', 'guest citizen field office parks operator admin'],
    [AREA, 'guest citizen field office parks operator admin'],
    ['inbox', 'citizen field office parks operator admin'],
    ['staff', 'field office parks operator admin'],
    ['operations', 'operator admin'],
    ['org-town-hall', 'field office admin'],
    ['org-parks', 'parks admin'],
    ['org-unrouted', 'admin'],
    ...['actions', 'records', 'accounts', 'media', 'urgent', '_users', 'inbox-a'].map((name) => [
      name,
      '',
    ]),
  ])('%s is open to: %s', async (feed, readers) => {
    for (const [name, person] of Object.entries(people)) {
      const replies = await Promise.all([
        person.get(`/sync/${feed}/_changes`),
        person.get(`/sync/${feed}/_all_docs`),
        person.post(`/sync/${feed}/_bulk_get`, { docs: [{ id: 'a' }] }),
      ]);
      const refused = name === 'guest' ? 401 : 403;
      const expected = readers.split(' ').includes(name) ? 200 : refused;
      expect(
        replies.map(({ status }) => status),
        name,
      ).toEqual([expected, expected, expected]);
    }
  });

  it("gives nothing of another person's inbox, even by its exact id", async () => {
    const [owner, other] = [await town.signIn(), await town.signIn()];
    const { id } = await owner.report(rubbishAt(newSpot()));
    const docs = [{ id: `report:${id}` }, { id: `${owner.id}:report:${id}` }];
    const found = async (who) =>
      (await who.post('/sync/inbox/_bulk_get', { docs })).body.results.map(
        (r) => 'ok' in r.docs[0],
      );

    expect(await found(owner)).toEqual([true, false]);
    expect(await found(other)).toEqual([false, false]);
    expect((await other.get('/sync/inbox/_changes')).body.results).toEqual([]);
  });

  it('lets nobody write to a feed, and creates no database for a stranger', async () => {
    const { admin, guest } = people;
    const written = await admin.post('/sync/town/_bulk_docs', { docs: [{ _id: 'a' }] });
    expect(written.body.code).toBe('feed_read_only');
    expect((await admin.request('DELETE', '/sync/town')).status).toBe(403);

    expect((await guest.get('/sync/area-1_1/_changes')).body.results).toEqual([]);
    expect(await town.services.store.list()).not.toContain('area-1_1');
  });
});

describe('sending actions', () => {
  it('refuses each bad document by name, and takes the good ones beside it', async () => {
    const sender = await town.signIn();
    const nested = JSON.parse('['.repeat(40) + ']'.repeat(40));
    const results = await sender.push(
      { ...reportAction('forged'), author: people.admin.id },
      { ...reportAction('role'), author: { id: sender.id, role: 'admin' } },
      reportAction('large', CENTRE, { description: 'x'.repeat(70_000) }),
      reportAction('deep', CENTRE, { nested }),
      reportAction(`${people.admin.id}:a`),
      { ...reportAction('undated'), createdAt: 'yesterday' },
      reportAction('good', newSpot(), { description: 'Cut short \ud83d' }),
    );

    expect(results.map((each) => each.refusal?.code ?? each.ok)).toEqual([
      'forged_author',
      'forged_author',
      'too_large',
      'too_deep',
      'invalid',
      'invalid',
      true,
    ]);
    await town.settled();
    expect(await sender.feed('inbox', 'report')).toMatchObject([
      { description: 'Cut short \ufffd' },
    ]);
  });

  it('ignores a deletion, and answers a repeat with its receipt', async () => {
    const sender = await town.signIn();
    const action = reportAction('a', newSpot());
    await sender.push(action);
    await sender.push({ _id: 'a', _rev: '2-a', _deleted: true });
    await town.settled();

    expect(await sender.push(action)).toMatchObject([{ receipt: { outcome: 'accepted' } }]);
    expect(await sender.feed('inbox', 'report')).toHaveLength(1);
  });

  it('takes nothing from a guest, nor from a token that it does not know', async () => {
    const send = (headers) => town.guest.post('/sync/actions/_bulk_docs', { docs: [] }, headers);
    expect((await send({})).body.code).toBe('sign_in_required');
    expect((await send({ authorization: 'Bearer old' })).body.code).toBe('sign_in_expired');
  });
});

describe('pulling', () => {
  it.each(['inbox', AREA])('pages through %s without a gap or a repeat', async (feed) => {
    const { citizen } = people;
    await citizen.push(...[1, 2, 3, 4, 5].map((n) => reportAction(`${feed}${n}`, newSpot())));
    await town.settled();

    const ids = [];
    for (let page = { last_seq: '0', more: true }; page.more;) {
      page = (await citizen.get(`/sync/${feed}/_changes?limit=2&since=${page.last_seq}`)).body;
      expect(page.results.length).toBeLessThanOrEqual(2);
      ids.push(...page.results.map(({ id }) => id));
    }
    const { rows } = (await citizen.get(`/sync/${feed}/_all_docs`)).body;
    expect(ids.sort()).toEqual(rows.map(({ id }) => id).sort());
  });

  it('holds a long poll until the feed changes', async () => {
    const { last_seq } = (await town.guest.get('/sync/town/_changes')).body;
    const poll = town.guest.get(`/sync/town/_changes?feed=longpoll&since=${last_seq}`);
    await town.guest.get('/api/health');
    await town.operator.act('town.name', { name: 'Renamed' });
    expect((await poll).body.results).toMatchObject([{ id: 'town:this' }]);
  });

  it('starts a device afresh when the epoch changes', async () => {
    const first = (await town.guest.get('/sync/town/_changes')).body;
    const pull = async () =>
      (await town.guest.get(`/sync/town/_changes?since=${first.last_seq}`)).body;
    expect(await pull()).toMatchObject({ reset: false, results: [] });

    await startEpoch(await town.services.store.open('town'));
    expect(await pull()).toMatchObject({ reset: true, results: { length: first.results.length } });
  });

  it('replicates both ways with a stock PouchDB, without conflicts', async () => {
    const person = await town.signIn();
    const folder = await mkdtemp(join(tmpdir(), 'hereabouts-pouch-'));
    const locals = ['outbox', 'inbox', 'area'].map((name) => new PouchDB(join(folder, name)));
    const [outbox, inbox, area] = locals;
    onTestFinished(async () => {
      await Promise.all(locals.map((each) => each.close()));
      await rm(folder, { recursive: true });
    });
    const remote = (name) =>
      new PouchDB(`${town.url}/sync/${name}`, {
        headers: { authorization: `Bearer ${person.token}` },
      });
    const pull = () =>
      Promise.all([inbox.replicate.from(remote('inbox')), area.replicate.from(remote(AREA))]);

    await outbox.put({ ...reportAction('a', newSpot()), v: 1, createdAt: Date.now() });
    await outbox.replicate.to(remote('actions'));
    await town.settled();
    await pull();
    expect((await inbox.get('receipt:a')).data.outcome).toBe('accepted');

    const [{ id }] = await person.feed('inbox', 'report');
    await people.office.act('case.change-status', { caseId: id, status: 'IN_PROGRESS' });
    await people.office.act('case.change-status', { caseId: id, status: 'CLOSED' });
    expect((await pull()).map(({ docs_written }) => docs_written)).toEqual([3, 1]);

    const options = { conflicts: true };
    for (const doc of [
      await inbox.get(`report:${id}`, options),
      await area.get(`case:${id}`, options),
    ]) {
      expect([doc.data.status, doc._conflicts]).toEqual(['CLOSED', undefined]);
    }
  });
});

it('nudges each listener about the feeds that they may read, and no others', async () => {
  async function listen({ token }) {
    const headers = token ? { authorization: `Bearer ${token}` } : {};
    const reader = (await fetch(`${town.url}/sync/events`, { headers })).body.getReader();
    onTestFinished(() => reader.cancel());
    const next = async () => Buffer.from((await reader.read()).value).toString();
    expect(await next()).toContain('event: hello');
    return async () => JSON.parse(/^data: (.*)$/m.exec(await next())[1]).feeds.sort();
  }

  await town.restart();
  const { guest, citizen, office, parks } = people;
  const listeners = await Promise.all([guest, citizen, office, parks].map(listen));
  await citizen.report(rubbishAt(newSpot()));

  expect(await Promise.all(listeners.map((next) => next()))).toEqual([
    [AREA],
    [AREA, 'inbox'],
    [AREA, 'org-town-hall'],
    [AREA],
  ]);
});
