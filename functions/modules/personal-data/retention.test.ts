import { describe, expect, it, vi } from 'vitest';
import { DAY_MS } from '../../../src/domain/actions/clock';
import { entryId } from '../../../src/domain/actions/derived-id';
import { offsetBy } from '../../../src/domain/geo/position';
import { KEEP_ALL, monthsBefore } from '../../../src/domain/personal-data/retention';
import { openSession } from '../../gateway/accounts/sessions';
import { sandbagCallout } from '../../../tests/support/callout-samples';
import { startErasureTown } from '../../../tests/support/erasure-town';
import { CENTRE, plainPhoto, reportAction, rubbishAt } from '../../../tests/support/samples';
import { findAccounts } from '../accounts/accounts';

const east = (meters: number) => offsetBy(CENTRE, meters, 0);

async function openTown(settings = {}) {
  const story = await startErasureTown(settings);
  const { town, clock } = story;
  const keepFor = (periods) =>
    town.operator.act('retention.save', { periods: { ...KEEP_ALL, ...periods } });
  return {
    ...story,
    keepFor,
    wait: (days: number) => void (clock.now += days * DAY_MS),
    reject: (caseId: string, note = 'Not ours') =>
      town.operator.act('case.change-status', { caseId, status: 'DISMISSED', note }),
    dryRun: async (periods) =>
      (await town.operator.post('/api/retention/dry-run', { periods: { ...KEEP_ALL, ...periods } }))
        .body,
    /** Saving the rules puts the daily run off, so this one is the only one. */
    async run(periods) {
      await keepFor(periods);
      const { body } = await town.operator.post('/api/retention/run');
      await story.erased();
      return body;
    },
  };
}

describe('finished cases', () => {
  it('are counted by a dry run, which changes nothing, and cleared by a run', async () => {
    const { town, named, wait, reject, dryRun, run, mentioning, record, photoCount } =
      await openTown();
    const [zelda, clerk] = [await named('Zelda'), await named('Cleo', 'office_staff')];
    const [shared, single] = [await plainPhoto(1), await plainPhoto(200)];
    const old = await zelda.report(
      rubbishAt(CENTRE, { description: 'Stale words', photo: [shared, single] }),
    );
    const open = await zelda.report(rubbishAt(east(500), { description: 'Open', photo: shared }));
    const recent = await zelda.report(rubbishAt(east(1_000), { description: 'Recent' }));
    await clerk.request('PUT', '/api/callers/call', { name: 'Stale caller', contact: '' });
    await clerk.push(
      reportAction('call', east(1_500), { description: 'Stale call', isOnBehalf: true }),
    );
    await zelda.push(
      reportAction('refused', CENTRE, { categoryId: 'none', description: 'Stale try' }),
    );
    await town.settled();
    await town.operator.act('case.merge', { caseId: entryId(clerk.id, 'call'), intoId: old.id });
    await reject(old.id, 'Stale note');
    wait(100);
    await reject(recent.id);
    wait(100);

    const counted = await dryRun({ cases: 6 });
    expect(counted).toMatchObject({ cases: 1, refused: 1, accounts: 0 });
    expect(await mentioning('Stale')).toEqual(
      expect.arrayContaining(['accounts', 'actions', 'inbox', 'records']),
    );

    expect(await run({ cases: 6 })).toEqual(counted);
    expect(await mentioning('Stale')).toEqual([]);
    expect(await photoCount()).toBe(1);
    expect(await record(old.id)).toMatchObject({ status: 'DISMISSED', evidence: [{}, {}] });
    expect((await record(open.id)).evidence).toMatchObject([{ description: 'Open', photos: [{}] }]);
    expect((await record(recent.id)).evidence).toMatchObject([{ description: 'Recent' }]);
    expect(await dryRun({ cases: 6 })).toMatchObject({ cases: 0, refused: 0, photos: 0 });
  });

  it('are cleared with nobody asking, but not on the day that the rule is saved', async () => {
    const { town, clock, named, wait, reject, keepFor, leave, erased, mentioning } =
      await openTown();
    await reject(
      (await (await named('Zelda')).report(rubbishAt(CENTRE, { description: 'Stale' }))).id,
    );
    wait(200);
    await keepFor({ cases: 6 });
    const lastRun = async () => (await town.operator.get('/api/retention')).body.lastRun;

    // Two deletions, one after the other, show that the job has been all the way round.
    for (const name of ['Otto', 'Olga']) await leave(await named(name));
    expect(await lastRun()).toBeNull();

    wait(1);
    await vi.waitFor(
      async () => expect(await lastRun()).toMatchObject({ at: clock.now, tally: { cases: 1 } }),
      { timeout: 60_000 },
    );
    await erased();
    expect(await mentioning('Stale')).toEqual([]);
  });

  it('lose staff’s notes too where a reporter’s deletion came first', async () => {
    const { named, wait, reject, run, leave, mentioning } = await openTown();
    const zelda = await named('Zelda');
    await reject((await zelda.report(rubbishAt())).id, 'Stale note');
    await leave(zelda);
    wait(200);

    await run({ cases: 6 });

    expect(await mentioning('Stale')).toEqual([]);
  });
});

it('erases what a volunteer sent in an old call-out', async () => {
  const { town, clock, named, wait, run, mentioning } = await openTown();
  const [zelda, sender] = [await named('Zelda'), await named('Cora', 'coordinator')];
  await sender.push({
    _id: 'call',
    kind: 'callout.send',
    payload: sandbagCallout(CENTRE, clock.now, { organisationId: 'town-hall' }),
  });
  await town.settled();
  const calloutId = entryId(sender.id, 'call');
  await zelda.act('callout.answer', { calloutId, accepts: true });
  await zelda.act('callout.help', {
    calloutId,
    note: 'Stale cry',
    position: { lat: 48.123456, lon: 11.5 },
  });
  wait(200);

  expect(await run({ callouts: 6 })).toMatchObject({ callouts: 1 });

  for (const words of ['Stale', '48.123456']) expect(await mentioning(words)).toEqual([]);
});

describe('unused accounts', () => {
  it('go a month after their warning, unless their owner comes back or is staff', async () => {
    const { town, named, wait, dryRun, run } = await openTown();
    const people = [await named('Zelda'), await named('Otto'), await named('Cleo', 'office_staff')];
    const [zelda, otto] = people;
    wait(200);

    expect(await dryRun({ accounts: 6 })).toMatchObject({ warned: 2, accounts: 0 });
    expect(await zelda.subjects()).toEqual([]);
    expect(await run({ accounts: 6 })).toMatchObject({ warned: 2, accounts: 0 });
    expect(await zelda.subjects()).toEqual(['Your unused account in Åby will be deleted']);

    await town.operator.act('retention.save', { periods: KEEP_ALL });
    wait(29);
    await openSession(town.services, otto.id);
    expect(await dryRun({ accounts: 6 })).toMatchObject({ warned: 0, accounts: 0 });
    wait(1);
    expect(await run({ accounts: 6 })).toMatchObject({ warned: 0, accounts: 1 });

    const left = await findAccounts(
      town.services,
      people.map(({ id }) => id),
    );
    expect(left.map((each) => each?.name)).toEqual([undefined, 'Otto', 'Cleo']);
  });

  it('stay for as long as no warning can be sent', async () => {
    const { mailbox, named, wait, run } = await openTown();
    await named('Zelda');
    mailbox.moods.atConnect = () => 421;
    wait(400);

    expect(await run({ accounts: 6 })).toMatchObject({ unwarned: 1, warned: 0, accounts: 0 });
  });

  it('count as used while a sign-in is', async () => {
    const { named, wait, dryRun } = await openTown();
    const zelda = await named('Zelda');
    wait(80);
    await zelda.get('/api/me');
    wait(150);

    expect(await dryRun({ accounts: 6 })).toMatchObject({ warned: 0 });
  });
});

it('drops old entries of the audit log', async () => {
  const { named, wait, dryRun, run } = await openTown();
  await (await named('Zelda')).get('/api/me/data');
  wait(200);

  expect((await run({ audit: 6 })).audit).toBeGreaterThan(0);
  expect((await dryRun({ audit: 6 })).audit).toBe(0);
});

it('takes rules and runs from admins alone, and no period under six months', async () => {
  const { named, keepFor } = await openTown();
  const clerk = await named('Cleo', 'office_staff');

  for (const path of ['run', 'dry-run'])
    expect((await clerk.post(`/api/retention/${path}`, {})).status).toBe(403);
  await expect(clerk.act('retention.save', { periods: KEEP_ALL })).rejects.toThrow('forbidden');
  await expect(keepFor({ cases: 5 })).rejects.toThrow('periods.cases');
});

it.each([
  ['2027-05-31', 3, '2027-02-28'],
  ['2027-03-15', 12, '2026-03-15'],
  ['2028-02-29', 12, '2027-02-28'],
])('counts from %s back %i months to %s', (from, months, to) => {
  expect(monthsBefore(Date.parse(from), months)).toBe(Date.parse(to));
});
