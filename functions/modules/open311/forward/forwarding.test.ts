import { expect, it, vi } from 'vitest';
import { DAY_MS, MINUTE_MS } from '../../../../src/domain/actions/clock';
import { OUTSIDE_KEY, startOpen311Server } from '../../../../tests/support/open311-server';
import { PATIENCE, startOpen311Town } from '../../../../tests/support/open311-town';
import { plainPhoto, rubbishAt } from '../../../../tests/support/samples';

vi.setConfig({ testTimeout: 60_000 });

it('sends a case once, and tells its reporter of each change at the other side', async () => {
  const { forwardRubbish, report, reaches, check, outside, resident, record } =
    await startOpen311Town();
  await forwardRubbish('S01', { jurisdictionId: 'county.example' }, [
    { code: 'WHERE', fixed: 'PK' },
  ]);
  const id = await report({
    description: 'A sofa',
    address: '1 High St',
    photo: await plainPhoto(),
  });
  await resident.report(rubbishAt());
  await reaches(id, { state: 'sent', reference: 'SR-1001' });

  const [ticket] = outside.tickets;
  expect(Object.fromEntries(ticket!.form)).toMatchObject({
    jurisdiction_id: 'county.example',
    lat: '48.1000000',
    address_string: '1 High St',
    description: expect.stringContaining('A sofa'),
    media_url: expect.stringContaining(`/media/cases/${id}/`),
    'attribute[WHERE]': 'PK',
  });

  for (const [status, notes] of [
    ['in_progress', 'Crew out'],
    ['in_progress', 'Crew out'],
    ['closed', 'Gone'],
    ['open', 'Gone'],
  ]) {
    Object.assign(ticket!, { status, notes });
    await check(id);
  }
  const told = [
    { status: 'ASSIGNED', note: 'Passed on to County.' },
    { status: 'IN_PROGRESS', note: 'Crew out' },
    { status: 'CLOSED', note: 'Gone' },
    { status: 'REPORTED', note: '' },
  ];
  expect((await record(id)).events).toMatchObject(told);
  const notices = (await resident.feed('inbox', 'notice')).sort((a, b) => a.at - b.at);
  expect(notices.map(({ details }) => details)).toMatchObject(told);
  expect(outside.tickets).toHaveLength(1);
});

it('never sends earlier, imported or returning cases, nor what is private', async () => {
  const { forwardRubbish, report, reaches, forwarding, outside, record, plant, town } =
    await startOpen311Town();
  const earlier = await report();
  await forwardRubbish();
  await town.operator.act('case.comment', { caseId: earlier, isPublic: true, note: 'Seen' });
  const elsewhere = await report({ category_id: 'graffiti' });
  await plant('case', {
    ...(await record(elsewhere)),
    id: 'old',
    categoryId: 'rubbish',
    isImported: true,
  });
  const shy = await report({
    description: 'My neighbour did it',
    private: true,
    photo: await plainPhoto(),
  });
  await reaches(shy, { state: 'sent' });
  expect(String(outside.tickets[0]!.form)).not.toMatch(/neighbour|media/);

  const returning = await report({ description: outside.tickets[0]!.form.get('description') });
  await reaches(await report(), { state: 'sent' });
  for (const id of [earlier, elsewhere, 'old', returning]) expect(await forwarding(id)).toBeNull();
  expect(outside.tickets).toHaveLength(2);
});

it("leaves the status of a case that the town's own staff have finished", async () => {
  const { forwardRubbish, report, reaches, check, outside, record, town, resident } =
    await startOpen311Town();
  await forwardRubbish();
  const id = await report();
  await reaches(id, { state: 'sent' });
  await check(id);
  await town.operator.act('case.change-status', {
    caseId: id,
    status: 'DISMISSED',
    note: 'Private land',
  });

  Object.assign(outside.tickets[0]!, { status: 'closed', notes: 'Nothing found' });
  await check(id);
  const { status, events } = await record(id);
  expect([status, events.at(-1).type, events.at(-1).note]).toEqual([
    'DISMISSED',
    'note',
    'Nothing found',
  ]);
  await expect(
    resident.act('case.outside-status', { caseId: id, progress: 'closed', previous: null }),
  ).rejects.toThrow('forbidden');
});

it('does not let the ticket of a duplicate close the case that it was merged into', async () => {
  const { forwardRubbish, report, reaches, check, outside, record, town } =
    await startOpen311Town();
  await forwardRubbish();
  const [kept, merged] = [await report(), await report()];
  await reaches(kept, { state: 'sent' });
  await reaches(merged, { state: 'sent' });
  await town.operator.act('case.merge', { caseId: merged, intoId: kept });

  outside.tickets.find(({ form }) => form.get('long') !== '11.5000000')!.status = 'closed';
  await check(merged);
  expect((await record(kept)).status).toBe('ASSIGNED');
});

it('turns a token into a reference, and says so where that takes too long', async () => {
  const { forwardRubbish, report, reaches, check, outside, clock } = await startOpen311Town();
  outside.moods.hasOnlyJson = outside.moods.isBatchPending = true;
  await forwardRubbish('S02');
  const id = await report();
  await reaches(id, { state: 'token', reference: null, problem: null });

  clock.aheadMs = 2 * DAY_MS;
  await reaches(id, { state: 'token', problem: { code: 'open311_token_stale' } });
  outside.moods.isBatchPending = false;
  await check(id);
  await reaches(id, { state: 'sent', reference: 'SR-1001', problem: null });
});

it('backs off while the other side is down, across a restart', async () => {
  const { forwardRubbish, report, reaches, forwarding, check, outside, clock, town } =
    await startOpen311Town();
  await forwardRubbish();
  outside.moods.downWith = 503;
  const id = await report();
  await reaches(id, { state: 'waiting', problem: { code: 'feed_status' } });
  const waitMinutes = async () =>
    Math.ceil(((await forwarding(id)).dueAt - town.services.now()) / MINUTE_MS);
  expect(await waitMinutes()).toBe(1);

  await town.restart();
  await check(id);
  expect(await waitMinutes()).toBe(2);
  outside.moods.downWith = undefined;
  clock.aheadMs = 2 * MINUTE_MS;
  await reaches(id, { state: 'sent', problem: null });
  expect(outside.tickets).toHaveLength(1);
});

it('shows a refusal until someone tries again, and gives the key to nobody', async () => {
  const { forwardRubbish, report, reaches, step, connect, overview, outside, town, resident } =
    await startOpen311Town();
  await forwardRubbish('S03', { apiKey: 'wrong-secret' });
  const id = await report({ address: '1 High St' });
  await reaches(id, { state: 'failed', dueAt: null });
  expect((await overview()).troubles).toMatchObject([
    { caseId: id, address: '1 High St', problem: { values: { reason: 'Bad key (key)' } } },
  ]);
  const whileFailed = await overview();
  expect(whileFailed.connections).toMatchObject([{ sentCount: 0, waitingCount: 0, stuckCount: 1 }]);
  expect((await resident.get(`/api/issues/${id}/forwarding`)).status).toBe(403);

  await connect();
  const renamed = await connect({ apiKey: '', name: 'County hall' });
  await step(id, 'retry');
  await reaches(id, { state: 'sent', connectionName: 'County hall' });
  expect((await step(id, 'resend')).body.code).toBe('forward_moved_on');
  expect((await overview()).troubles).toEqual([]);

  const { store } = town.services;
  const names = (await store.list()).filter((name) => name !== 'open311');
  const stored = await Promise.all(
    names.map(async (name) => (await store.open(name)).range({ prefix: '' })),
  );
  const seen = JSON.stringify([stored, town.logLines, whileFailed, renamed.body, outside.asked]);
  for (const key of ['wrong-secret', OUTSIDE_KEY]) expect(seen).not.toContain(key);
});

it("does not take a stranger's ticket for ours after the address has changed", async ({
  onTestFinished,
}) => {
  const { forwardRubbish, report, reaches, check, connect, record, town } =
    await startOpen311Town();
  await forwardRubbish();
  const id = await report();
  await reaches(id, { state: 'sent', reference: 'SR-1001' });

  const live = await startOpen311Server();
  onTestFinished(() => live.close());
  live.tickets.push({
    id: 'SR-1001',
    form: new URLSearchParams(),
    at: 0,
    status: 'closed',
    notes: '',
  });
  town.services.settings.feedAllowedHosts.push(live.host);
  await connect({ address: live.url });
  await check(id);
  await reaches(id, { problem: { code: 'open311_request_gone' } });
  expect((await record(id)).status).toBe('ASSIGNED');
});

it('sends and follows nothing once the connection is removed', async () => {
  const { forwardRubbish, report, reaches, overview, outside, town } = await startOpen311Town();
  await forwardRubbish();
  outside.moods.post = 400;
  const id = await report();
  await reaches(id, { state: 'failed' });
  await town.operator.request('DELETE', '/api/open311/connections/county');
  await reaches(id, { state: 'stopped' });
  expect(await overview()).toMatchObject({ connections: [], rules: [], troubles: [] });
});

it('refuses a connection or a rule that cannot work, and names the cause', async ({
  onTestFinished,
}) => {
  const other = await startOpen311Server();
  const unlisted = await startOpen311Server();
  onTestFinished(() => Promise.all([other.close(), unlisted.close()]));
  const { connect, put, outside, town } = await startOpen311Town();
  town.services.settings.feedAllowedHosts.push(other.host);
  const codeOf = async (more: object) => (await connect(more)).body.code;

  expect(await codeOf({ address: unlisted.url })).toBe('feed_inward');
  expect(unlisted.asked).toEqual([]);
  expect(await codeOf({ address: `${outside.url}/wrong/path` })).toBe('feed_status');
  expect(await codeOf({ address: `${outside.url}?api_key=1` })).toBe(
    'connection_secret_in_address',
  );
  expect(await codeOf({ kind: 'email', address: 'works@example.org' })).toBe('forward_no_mail');

  const pasted = await connect({ address: `${outside.url}/services.json?jurisdiction_id=county` });
  expect(pasted.body).toMatchObject({
    address: outside.url,
    jurisdictionId: 'county',
    hasKey: true,
  });
  expect(await codeOf({ address: other.url, apiKey: '' })).toBe('connection_key_needed');

  const rule = async (serviceCode: string) =>
    (await put('rules/rubbish', { connectionId: 'county', serviceCode })).body;
  expect((await rule('S01')).message).toContain('Where does it lie?');
  expect((await rule('S99')).code).toBe('open311_service_gone');
});

it('forwards to another town that runs the same product, found by its discovery document', async () => {
  const county = await startOpen311Town();
  const { key: apiKey } = (
    await county.town.operator.post('/api/open311/keys', { name: 'Village' })
  ).body;
  const village = await startOpen311Town({ FEED_ALLOWED_HOSTS: new URL(county.town.url).host });
  await village.forwardRubbish('other', {
    address: `${county.town.url}/open311/v2/discovery.xml`,
    apiKey,
  });
  const id = await village.report({ description: 'A sofa' });
  await village.reaches(id, { state: 'sent' });

  const { reference: caseId } = await village.forwarding(id);
  await county.town.operator.act('case.change-status', {
    caseId,
    status: 'CLOSED',
    note: 'Collected',
  });
  await village.check(id);
  await expect
    .poll(async () => (await village.record(id)).events.at(-1), PATIENCE)
    .toMatchObject({ status: 'CLOSED', note: 'Collected' });
});
