import { afterAll, beforeAll, expect, it } from 'vitest';
import { DAY_MS } from '../../../src/domain/actions/clock';
import { entryId } from '../../../src/domain/actions/derived-id';
import { openIncident, reviseIncident } from '../../../src/domain/alerts/incident';
import {
  east,
  sampleContent,
  samplePart,
  squareAround,
} from '../../../tests/support/alert-samples';
import { startTestTown, type TestTown } from '../../../tests/support/test-town';

const SECRET = samplePart('Meet at the depot', { id: 'crew', audiences: ['responders'] });

let town: TestTown;
let operator;
let worker;

beforeAll(async () => {
  town = await startTestTown();
  [operator, worker] = await Promise.all([town.signIn('operator'), town.signIn('field_worker')]);
});
afterAll(() => town.close());

async function send(content) {
  const { actionId } = await operator.act('alert.send', content);
  const id = entryId(operator.id, actionId);
  const find = async (reader, feed) =>
    (await reader.feed(feed, 'alert')).find((alert) => alert.id === id);

  return {
    id,
    inPublic: () => find(town.guest, 'live'),
    forStaff: () => find(worker, 'staff'),
    update: (seenVersion, changes) =>
      operator.act('alert.update', { id, seenVersion, content: { ...content, ...changes } }),
  };
}

it.each(['citizen', 'field_worker', 'office_staff'] as const)(
  'takes none from %s',
  async (role) => {
    const person = await town.signIn(role);
    await expect(person.act('alert.send', sampleContent())).rejects.toThrow('forbidden');
    expect((await person.get('/sync/operations/_all_docs')).status).toBe(403);
  },
);

it('gives an operator no cases', async () => {
  expect((await operator.get('/sync/org-town-hall/_all_docs')).status).toBe(403);
});

it('keeps a staff-only alert from the public, through its update and its cancel', async () => {
  const alert = await send(sampleContent({ parts: [SECRET] }));
  await alert.update(1, { severity: 'extreme' });
  expect(await alert.forStaff()).toMatchObject({ version: 2 });
  await operator.act('alert.cancel', { id: alert.id });

  expect(await alert.inPublic()).toBeUndefined();
  expect((await (await town.signIn()).get('/sync/staff/_all_docs')).status).toBe(403);
});

it('shows the public its own parts, and nothing of a change for staff', async () => {
  const shared = samplePart(undefined, { audiences: ['support', 'public'] });
  const alert = await send(sampleContent({ parts: [shared, SECRET] }));
  const before = await alert.inPublic();
  expect(JSON.stringify(before)).not.toMatch(/depot|responders|support/);

  await alert.update(1, { parts: [shared, { ...SECRET, sign: 'stand-by' }] });
  expect(await alert.inPublic()).toEqual(before);

  await alert.update(2, { parts: [SECRET], webUrl: 'https://example.org/crews' });
  expect(await alert.inPublic()).toMatchObject({ isCancelled: true, parts: [], webUrl: null });
});

it.each([
  ['the phase', { phase: 'being-fought' }, 1],
  ['a lower severity', { severity: 'moderate' }, 1],
  ['the area’s name', { parts: [samplePart(undefined, { areaName: 'The field' })] }, 1],
  ['a higher severity', { severity: 'extreme' }, 2],
  ['the instruction', { parts: [samplePart('Leave by the west gate')] }, 2],
  ['the area', { parts: [samplePart(undefined, { area: squareAround(east(10)) })] }, 2],
])('for a change of %s, sounds from the right version', async (_name, changes, soundVersion) => {
  const alert = await send(sampleContent());
  await alert.update(1, changes);
  expect(await alert.inPublic()).toMatchObject({ version: 2, parts: [{ soundVersion }] });
});

it('keeps an incident’s look, and an exercise an exercise', async () => {
  const alert = await send(sampleContent({ isExercise: true }));
  await alert.update(1, { event: 'flood', isExercise: false, phase: 'being-fought' });
  expect(await alert.inPublic()).toMatchObject({ version: 2, event: 'fire', isExercise: true });
});

it('refuses an update of a version that was replaced or cancelled', async () => {
  const alert = await send(sampleContent());
  await alert.update(1, { phase: 'being-fought' });
  await expect(alert.update(1, {})).rejects.toThrow('alert_changed');
  await operator.act('alert.cancel', { id: alert.id });
  await expect(alert.update(3, {})).rejects.toThrow('alert_cancelled');
});

it('gives the all-clear in the same areas, and keeps who sent what', async () => {
  const admin = await town.signIn('admin');
  const alert = await send(sampleContent());
  const { texts } = samplePart('All clear');
  await admin.act('alert.all-clear', { id: alert.id, seenVersion: 1, texts });

  expect(await alert.inPublic()).toMatchObject({
    phase: 'over',
    parts: [{ id: 'north', area: squareAround(), sign: 'all-clear', soundVersion: 2 }],
  });
  const history = (await operator.feed('operations', 'alert-message'))
    .filter((message) => message.alert.id === alert.id)
    .map(({ type, senderId }) => [type, senderId]);
  expect(history).toEqual([
    ['alert', operator.id],
    ['all-clear', admin.id],
  ]);
});

it.each([
  ['an expiry in the past', { startsAt: 0, expiresAt: 1_000 }, 'alert_expired'],
  ['an expiry before the start', { startsAt: Date.now() + DAY_MS }, 'alert_ends_before_start'],
  ['an expiry next year', { expiresAt: Date.now() + 365 * DAY_MS }, 'alert_too_long'],
  ['91 characters', { parts: [samplePart('x'.repeat(91))] }, 'at most 90 characters'],
  ['a script for a link', { webUrl: 'javascript:alert(1)' }, 'webUrl'],
  ['no area', { parts: [samplePart('Go', { area: { shape: [], circles: [] } })] }, 'needs an area'],
])('refuses %s', async (_name, changes, cause) => {
  await expect(send(sampleContent(changes))).rejects.toThrow(cause);
});

it('counts an accented letter or an emoji as one character', async () => {
  const alert = await send(sampleContent({ parts: [samplePart('e\u0301🔥'.repeat(45))] }));
  expect(await alert.inPublic()).toBeDefined();
});

it('names the town once an operator has changed another authority’s alert', () => {
  const [{ value }] = openIncident('gale', sampleContent(), {
    accountId: null,
    issuer: 'Met',
    at: 0,
  });
  const sender = { accountId: operator.id, issuer: null, at: 1 };
  const [revised] = reviseIncident(value, sampleContent({ phase: 'being-fought' }), sender);
  expect([value.publicAlert.issuer, revised.value.publicAlert.issuer]).toEqual(['Met', null]);
});
