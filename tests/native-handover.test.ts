/** The real device code and the built runner, each telling the other what it has done. */
import { expect, it } from 'vitest';
import { HOUR_MS } from '../src/domain/actions/clock';
import { east, sampleAlert } from './support/alert-samples';
import { delivered, myReports, sendReport } from './support/phone-story';
import { townAndNativePhone } from './support/runner-story';
import { CENTRE } from './support/samples';
import { NO_SIGNAL, until, WORKING } from './support/test-phone';

const story = townAndNativePhone();

const firstRaised = async ({ watch }) => (await until(watch.raised, (all) => all.length > 0))[0];
const sentDocs = () =>
  story.runner.requests.flatMap(({ body }) => (body ? JSON.parse(body).docs : []));

async function reportOffline() {
  const person = await story.town.signIn();
  const app = await story.openApp();
  await app.device.accounts.signInWithToken(person.token);
  await app.device.syncNow();
  story.phone.network = NO_SIGNAL;
  const id = await sendReport(app.device, { description: 'Glass by the swings 🚸' });
  await story.stored('handover', ({ actions }) => actions.length === 1);
  return { app, person, id };
}

async function cases() {
  await story.town.settled();
  const query = `latitude=${CENTRE.lat}&longitude=${CENTRE.lon}&radius=100`;
  return (await story.town.guest.get(`/api/issues/nearby?${query}`)).body;
}

it('does not sound in the runner what the app has sounded', async () => {
  await story.send();
  const app = await story.openApp();
  expect(await firstRaised(app)).toMatchObject({ isSounding: true });
  await story.stored('heard', ({ pending }) => Object.keys(pending).length === 1);
  app.close();

  story.runner.position = CENTRE;
  await story.runner.dispatch('check');
  expect(story.runner.requests).toHaveLength(1);
  expect(story.runner.scheduled).toEqual([]);
});

it('shows offline what the runner has sounded, and forgets it on both sides once read', async () => {
  const first = await story.openApp();
  await story.stored('handover', () => true);
  first.close();
  const { id } = await story.send();
  await story.runner.dispatch('check');
  expect(story.runner.scheduled).toHaveLength(1);

  story.phone.network = NO_SIGNAL;
  story.phone.clockErrorMs = 1_000;
  const app = await story.openApp();
  expect(await firstRaised(app)).toMatchObject({ loudness: 'alarm', isSounding: false });

  app.watch.acknowledge(id);
  await story.stored('heard', ({ pending }) => !pending[id]);
  app.close();
  const later = await story.openApp();
  await until(later.watch.warnings, ({ items }) => items.length === 1);
  expect(later.watch.raised.get()).toEqual([]);
});

it('shows an open app the alert that a push brought to the runner', async () => {
  story.phone.network = NO_SIGNAL;
  const app = await story.openApp();
  await story.stored('handover', () => true);

  const data = { alert: sampleAlert(), isAbridged: false, feed: 'live' };
  const payload = JSON.stringify({ v: 1, subject: 'alert', serverTime: Date.now(), data });
  await story.runner.ask('push', { payload });
  story.pushes.emit();
  expect((await firstRaised(app)).warning.alert.id).toBe('fair');
});

it('warns in the app though the runner never answers', async () => {
  await story.send();
  const app = await story.openApp(() => new Promise(() => undefined));
  expect(await firstRaised(app)).toMatchObject({ loudness: 'alarm', isSounding: true });
});

it('hands over a place as it is saved, and takes it back as it is removed', async () => {
  const { watch } = await story.openApp();
  const home = { id: 'home', name: 'Home', position: east(50) };
  await watch.savePlace(home);
  expect(await story.stored('handover', ({ places }) => places[0])).toEqual(home);
  await watch.removePlace('home');
  await story.stored('handover', ({ places }) => places.length === 0);
});

it('sends a waiting report once, and the app keeps it until its receipt', async () => {
  const { app, id } = await reportOffline();
  app.close();

  story.runner.hasSignal = false;
  await story.runner.dispatch('check');
  Object.assign(story.runner, { hasSignal: true, requests: [], clockErrorMs: HOUR_MS });
  await story.runner.dispatch('check');
  await story.runner.dispatch('check');
  const [doc, ...repeats] = sentDocs();
  expect([doc._id, repeats]).toEqual([id, []]);
  expect(doc.sentAt - doc.createdAt).toBeGreaterThanOrEqual(HOUR_MS);
  expect(await cases()).toMatchObject([{ report_count: 1 }]);

  const { device } = await story.openApp();
  await until(device.outbox.entries, ([entry]) => entry?.state === 'sending');
  story.phone.network = WORKING;
  await device.syncNow();
  await delivered(device);
  expect(await cases()).toMatchObject([{ report_count: 1 }]);
  const { items } = await until(myReports(device), (feed) => feed.items.length > 0);
  expect(JSON.stringify(items)).toContain('Glass by the swings 🚸');
});

it('sends nothing for an account that has signed out, and keeps no token of it', async () => {
  const { app, person } = await reportOffline();
  await app.device.accounts.signOut();
  await story.stored('handover', ({ credentials }) => credentials === null);

  await story.runner.dispatch('check');
  expect(sentDocs()).toEqual([]);
  expect([...story.runner.store.values()].join()).not.toContain(person.token);
});

it('does not send a report that was discarded', async () => {
  const { app, id } = await reportOffline();
  await app.device.outbox.discard(id);
  await story.stored('handover', ({ actions }) => actions.length === 0);
  await story.runner.dispatch('check');
  expect(sentDocs()).toEqual([]);
});

it('loses nothing when the server has forgotten the sign-in', async () => {
  const { app, person } = await reportOffline();
  await person.request('DELETE', '/api/auth/session');
  await story.runner.dispatch('check');

  expect(sentDocs()).toHaveLength(1);
  expect(await cases()).toEqual([]);
  expect(story.runner.store.get('hereabouts.loggedIds')).toBe('{"v":1,"value":[]}');
  expect(app.device.outbox.entries.get()).toMatchObject([{ state: 'waiting' }]);
});
