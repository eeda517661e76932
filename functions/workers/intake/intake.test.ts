import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import * as z from 'zod';
import { DAY_MS, MINUTE_MS } from '../../../src/domain/actions/clock';
import { entryId } from '../../../src/domain/actions/derived-id';
import { offsetBy } from '../../../src/domain/geo/position';
import { put, recordType } from '../../../src/domain/records/records';
import { CENTRE, cite, plainPhoto, reportAction } from '../../../tests/support/samples';
import { startTestTown } from '../../../tests/support/test-town';
import { storePhoto } from '../../modules/media/photo-store';
import { MODULES } from '../../modules/modules';

async function setUp(options = {}) {
  const clock = { aheadMs: 0 };
  const town = await startTestTown({ now: () => Date.now() + clock.aheadMs, ...options });
  onTestFinished(town.close);
  const [resident, admin] = [await town.signIn(), await town.signIn('admin')];

  async function receipts() {
    await town.settled();
    const all = await resident.feed('inbox', 'receipt');
    return Object.fromEntries(
      all.map(({ id, outcome, refusal }) => [id, refusal?.code ?? outcome]),
    );
  }

  async function cases() {
    await town.settled();
    return admin.feed('org-unrouted', 'case');
  }

  const comment = (_id, follows, reportId = 'report') => ({
    _id,
    follows,
    kind: 'case.add-evidence',
    payload: { caseId: entryId(resident.id, reportId), type: 'COMMENT', description: _id },
  });
  return { town, clock, resident, admin, receipts, cases, comment };
}

function withKind(name, rule) {
  const kind = { name, roles: ['citizen'], schema: z.unknown(), rule };
  return { modules: [...MODULES, { kinds: [kind], publishers: [], addRoutes() {} }] };
}

describe('nothing counts twice', () => {
  it('counts an action once, however often and however changed it is sent', async () => {
    const { resident, cases } = await setUp();
    await Promise.all([1, 2, 3].map(() => resident.push(reportAction('a'), reportAction('a'))));
    await resident.push(reportAction('a', CENTRE, { description: 'changed' }));

    expect(await cases()).toMatchObject([{ evidence: [{ description: '' }] }]);
  });

  it("keeps two people's actions of one id apart", async () => {
    const { town, resident, cases } = await setUp();
    await resident.push(reportAction('a'));
    await (await town.signIn()).push(reportAction('a'));

    expect((await cases())[0].evidence).toHaveLength(2);
  });

  it('follows stored decisions when both checkpoints rewind to the beginning', async () => {
    const { town, resident, cases } = await setUp();
    await resident.push(reportAction('a'), reportAction('b'));
    const before = await cases();
    const { last_seq } = (await resident.get('/sync/inbox/_changes')).body;

    const { store } = town.services;
    const inbox = await store.open('inbox');
    await (await store.open('records')).writeState('intake', { since: '0' });
    await inbox.writeState('publish', { ...(await inbox.readState('publish')), since: '0' });
    await town.restart();

    expect(await cases()).toEqual(before);
    expect((await resident.get(`/sync/inbox/_changes?since=${last_seq}`)).body.results).toEqual([]);
  });

  // Intake writes its journal, records, decisions and checkpoint; publish its feeds and checkpoint.
  const crashes = [0, 1, 2, 3, 4, 5, 6].flatMap((at) => [
    { at, share: 'none' },
    { at, share: 'part' },
    { at, share: 'all' },
  ]);

  it.each(crashes)('survives a crash with $share of write $at done', async ({ at, share }) => {
    const { town, resident, cases, receipts } = await setUp();
    await resident.push(reportAction('first'));
    await town.settled();
    const { last_seq } = (await resident.get('/sync/inbox/_changes')).body;

    let writes = 0;
    for (const name of ['records', 'inbox', 'org-unrouted']) {
      const database = await town.services.store.open(name);
      for (const method of ['write', 'writeState']) {
        const real = database[method];
        database[method] = async (what, ...rest) => {
          if (what[0]?._id === 'lease:workers' || writes++ !== at) return real(what, ...rest);
          if (share === 'all') await real(what, ...rest);
          if (share === 'part' && method === 'write') await real(what.filter((_, n) => n % 2));
          throw new Error('The power failed.');
        };
      }
    }

    const places = [0, 0, 50, 50, 50, 100].map((east) => offsetBy(CENTRE, east, 0));
    await resident.push(...places.map((place, n) => reportAction(`r${n}`, place)));

    expect((await cases()).map(({ evidence }) => evidence.length).sort()).toEqual([1, 3, 3]);
    await expect
      .poll(() => town.logLines.join(), { timeout: 30_000 })
      .toContain('The power failed.');
    expect(Object.values(await receipts())).toEqual(Array(7).fill('accepted'));
    const { results } = (await resident.get(`/sync/inbox/_changes?since=${last_seq}`)).body;
    expect(results).toHaveLength(12);
  });
});

describe('arrival order does not matter', () => {
  it('ends in the same case for every order and batching of a chain of actions', async () => {
    const { resident, cases, comment } = await setUp();
    let run = 0;

    const order = fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 });
    const property = fc.asyncProperty(order, fc.nat(4), async (order, cut) => {
      const id = (n) => `run${run}-${n}`;
      const chain = [
        reportAction(id(0), offsetBy(CENTRE, 20 * run, 0)),
        ...[1, 2, 3].map((n) => comment(id(n), id(n - 1), id(0))),
      ];
      const sent = order.map((n) => chain[n]);
      await resident.push(...sent.slice(0, cut));
      await cases();
      await resident.push(...sent.slice(cut));

      const kase = (await cases()).find((each) => each.id === entryId(resident.id, id(0)));
      expect(kase.evidence.map((each) => each.description)).toEqual(['', id(1), id(2), id(3)]);
      run += 1;
    });
    await fc.assert(property, { seed: 1, numRuns: 15, endOnFailure: true });
  });

  it('still waits after a restart', async () => {
    const { town, resident, receipts, comment } = await setUp();
    await resident.push(comment('later', 'report'));
    expect(await receipts()).toEqual({});

    await town.restart();
    await resident.push(reportAction('report'));
    expect(await receipts()).toEqual({ report: 'accepted', later: 'accepted' });
  });

  it('refuses what follows a refused action', async () => {
    const { resident, receipts, comment } = await setUp();
    await resident.push(
      comment('later', 'report'),
      reportAction('report', CENTRE, { categoryId: 'dragons' }),
    );
    expect(await receipts()).toEqual({ report: 'unknown_category', later: 'earlier_step_refused' });
  });

  it('gives up on a missing action after 30 days, and not before', async () => {
    const { town, clock, resident, receipts, comment } = await setUp();
    await resident.push(comment('later', 'never'));

    clock.aheadMs = 29 * DAY_MS;
    await town.restart();
    await resident.push(reportAction('a'));
    expect(await receipts()).toEqual({ a: 'accepted' });

    clock.aheadMs = 31 * DAY_MS;
    await resident.push(reportAction('b'));
    await expect.poll(receipts).toMatchObject({ later: 'earlier_step_missing' });
  });

  it("holds a strict report until its author's own photo has arrived", async () => {
    const { town, resident, receipts } = await setUp();
    const photo = await plainPhoto();
    const fix = { ...CENTRE, accuracyMeters: 4 };
    await storePhoto(town.services, 'someoneelse', photo);
    await resident.push(
      reportAction('strict', CENTRE, { categoryId: 'pothole', fix, photos: [cite(photo)] }),
      reportAction('standard', CENTRE, { photos: [cite(photo)] }),
    );
    expect(await receipts()).toEqual({ standard: 'accepted' });

    await storePhoto(town.services, resident.id, photo);
    expect(await receipts()).toEqual({ standard: 'accepted', strict: 'accepted' });
  });
});

describe('one bad action blocks nothing', () => {
  it('refuses an unknown kind, a newer format, a bad payload and a forbidden kind', async () => {
    const { resident, receipts } = await setUp();
    await resident.push(
      { _id: 'kind', kind: 'dragon.summon', payload: {} },
      { ...reportAction('format'), v: 2 },
      reportAction('payload', { lat: 91, lon: 0 }),
      { _id: 'role', kind: 'town.name', payload: { name: 'Mine' } },
      { _id: 'system', kind: 'photo.confirm', payload: { photoId: 'a' } },
      reportAction('good'),
    );
    expect(await receipts()).toEqual({
      kind: 'unknown_kind',
      format: 'newer_format',
      payload: 'invalid',
      role: 'forbidden',
      system: 'forbidden',
      good: 'accepted',
    });
  });

  it('retries a failing rule, parks it, and decides it when an admin replays it', async () => {
    const rule = vi.fn(() => {
      throw new TypeError('A fault in the rule.');
    });
    const { clock, resident, admin, receipts } = await setUp(withKind('faulty', rule));
    const parked = async () => (await admin.get('/api/parked')).body;

    await resident.push({ _id: 'bad', kind: 'faulty', payload: {} }, reportAction('good'));
    expect(await receipts()).toEqual({ good: 'accepted' });
    expect(await parked()).toEqual([]);

    for (const id of ['a', 'b', 'c', 'd']) {
      clock.aheadMs += 2 * MINUTE_MS;
      await resident.push(reportAction(id));
      await receipts();
    }
    const [entry] = await parked();
    expect(entry).toMatchObject({ attempts: 3, error: 'TypeError: A fault in the rule.' });

    rule.mockImplementation(() => ({ writes: [] }));
    const replay = `/api/parked/${encodeURIComponent(entry.id)}/replay`;
    expect((await resident.post(replay)).status).toBe(403);
    expect((await admin.post(replay)).status).toBe(204);
    expect(await receipts()).toMatchObject({ bad: 'accepted' });
    expect(await parked()).toEqual([]);
  });

  it('sets aside an action whose record no store would take', async () => {
    const huge = () => ({ writes: [put(recordType('huge'), { id: 'a', text: 'x'.repeat(8e6) })] });
    const { resident, receipts } = await setUp(withKind('huge', huge));

    await resident.push(
      reportAction('a'),
      { _id: 'b', kind: 'huge', payload: 0 },
      reportAction('c'),
    );
    expect(await receipts()).toEqual({ a: 'accepted', c: 'accepted' });
  });
});
