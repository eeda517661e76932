import { expect, it } from 'vitest';
import { east, sampleAlert, sampleContent, samplePart } from '../../../tests/support/alert-samples';
import { gate, townAndPhone } from '../../../tests/support/phone-story';
import { NO_SIGNAL, until, WORKING } from '../../../tests/support/test-phone';
import { DAY_MS, MINUTE_MS } from '../../domain/actions/clock';
import { entryId } from '../../domain/actions/derived-id';
import { Refused } from '../../domain/refusals/refusal';
import { cell } from '../live';
import { openAlertWatch } from './alert-watch';
import { notificationForPush } from './hear-push';

const story = townAndPhone();

async function openApp(changes = {}) {
  const device = await story.phone.open(changes);
  const watch = device.service(openAlertWatch);
  return {
    device,
    watch,
    raised: (passes: (first) => unknown = () => true) =>
      until(watch.raised, ([first]) => first && passes(first)).then(([first]) => first),
    listed: (passes: (first) => unknown = () => true) =>
      until(watch.warnings, ({ items: [first] }) => first && passes(first)),
    empty: () => until(watch.warnings, ({ items, status }) => status === 'ready' && !items.length),
  };
}

async function send(content = sampleContent()) {
  const operator = await story.town.signIn('operator');
  const id = entryId(operator.id, (await operator.act('alert.send', content)).actionId);
  return {
    id,
    update: (seenVersion, changes) =>
      operator.act('alert.update', { id, seenVersion, content: { ...content, ...changes } }),
    cancel: () => operator.act('alert.cancel', { id }),
  };
}

function push(alert, isAbridged = false) {
  const data = { alert, isAbridged, feed: 'live' };
  const payload = { v: 1, subject: 'alert', serverTime: alert.sentAt, data };
  return notificationForPush(story.phone.platform(), payload, ['en']);
}

it('warns by the event stream alone, and remembers it with no signal', async () => {
  const listening = gate();
  story.phone.network = ({ path }, forward) =>
    forward().finally(() => path === '/sync/events' && listening.open());
  const app = await openApp();
  await Promise.all([app.empty(), listening.opened]);
  story.phone.network = NO_SIGNAL;
  await send();
  expect(await app.raised()).toMatchObject({ loudness: 'alarm', isSounding: true });

  app.device.close();
  expect(await (await openApp()).raised()).toMatchObject({ loudness: 'alarm', isSounding: false });
});

it('warns someone who walks in offline, and runs the GPS only while there is an alert', async () => {
  story.phone.gps.moveTo(east(260));
  const app = await openApp();
  await app.empty();
  expect(app.device.location.activity.get().needs).toEqual([]);

  const alert = await send();
  await app.listed(({ where }) => where === 'elsewhere');
  expect(app.device.location.activity.get().needs).toMatchObject([{ isEmergency: true }]);
  const before = app.watch.raised.get()[0]?.key;
  story.phone.network = NO_SIGNAL;
  story.phone.gps.moveTo(east(100));
  expect(await app.raised(({ key }) => key !== before)).toMatchObject({
    loudness: 'alarm',
    warning: { where: 'here' },
  });

  story.phone.network = WORKING;
  await alert.cancel();
  await app.device.syncNow();
  await app.empty();
  expect(app.watch.raised.get()).toEqual([]);
  expect(app.device.location.activity.get().needs).toEqual([]);
});

it('keeps an acknowledged alert quiet until there is news', async () => {
  const alert = await send();
  const app = await openApp();
  await app.raised();
  app.watch.acknowledge(alert.id);
  await until(app.watch.raised, (raised) => raised.length === 0);

  await alert.update(1, { phase: 'being-fought' });
  await app.listed(({ alert }) => alert.version === 2);
  expect(app.watch.raised.get()).toEqual([]);

  await alert.update(2, { parts: [samplePart('Leave by the west gate')] });
  expect(await app.raised()).toMatchObject({
    isSounding: true,
    warning: { alert: { version: 3 } },
  });
});

it('sounds in the visible tab alone, and is acknowledged in all', async () => {
  const [hidden, visible] = [await openApp({ isVisible: cell(false) }), await openApp()];
  const alert = await send();
  expect((await visible.raised()).isSounding).toBe(true);
  expect((await hidden.raised()).isSounding).toBe(false);

  visible.watch.acknowledge(alert.id);
  expect(await until(hidden.watch.raised, (raised) => raised.length === 0)).toEqual([]);
});

it.each([-400, 400])('shows and removes an alert by a clock %i days off', async (days) => {
  story.phone.clockErrorMs = days * DAY_MS;
  const app = await openApp();
  await send();
  expect((await app.raised()).warning.timing).toBe('current');

  await story.town.restart({ now: () => Date.now() + DAY_MS });
  await app.device.syncNow();
  await app.empty();
  expect(app.watch.raised.get()).toEqual([]);
});

it('keeps an alert, as one that may have ended, when the clock jumps offline', async () => {
  await send();
  const app = await openApp();
  await app.listed();
  app.device.close();

  story.phone.network = NO_SIGNAL;
  story.phone.clockErrorMs = 400 * DAY_MS;
  expect((await (await openApp()).listed()).items).toMatchObject([{ timing: 'may-have-ended' }]);
});

it('forgets a staff-only alert at sign-out', async () => {
  await send(
    sampleContent({ parts: [samplePart('Meet at the depot', { audiences: ['responders'] })] }),
  );
  const { device } = await story.signedIn('field_worker');
  const watch = device.service(openAlertWatch);
  await until(watch.raised, (raised) => raised.length === 1);

  await device.accounts.signOut();
  await until(watch.warnings, ({ items }) => items.length === 0);
  expect(await story.phone.shelf.read('alerts/held')).toEqual([]);
});

it('warns once on a full disk, and can be acknowledged', async () => {
  const { shelf } = story.phone;
  const write = (key, value) =>
    key.startsWith('alerts/')
      ? Promise.reject(new Refused('storage_full'))
      : shelf.write(key, value);
  const alert = await send();
  const app = await openApp({ shelf: { ...shelf, write } });
  await app.raised();
  app.watch.acknowledge(alert.id);
  await until(app.watch.raised, (raised) => raised.length === 0);

  await alert.update(1, { phase: 'being-fought' });
  await app.listed(({ alert }) => alert.version === 2);
  expect(app.watch.raised.get()).toEqual([]);
});

it('is loud for a push once, and then shows its card without a signal or a second alarm', async () => {
  story.phone.network = NO_SIGNAL;
  const alert = sampleAlert();
  expect((await push(alert)).loudness).toBe('alarm');
  expect((await push(alert)).loudness).toBe('quiet');
  expect(story.phone.requests).toEqual([]);

  story.phone.clockErrorMs = 1_000;
  expect(await (await openApp()).raised()).toMatchObject({ loudness: 'alarm', isSounding: false });
});

it('stays quiet for an alert whose cancel came first', async () => {
  const cancel = sampleAlert({ version: 2, isCancelled: true, parts: [] });
  const ended = { loudness: 'quiet', title: 'Alert cancelled: Fire' };
  expect(await push(cancel)).toMatchObject(ended);
  expect(await push(sampleAlert())).toMatchObject(ended);
});

it('tells of a cancel those who were warned', async () => {
  await push(sampleAlert());
  const cancel = sampleAlert({ version: 2, isCancelled: true, parts: [] });
  expect((await push(cancel)).loudness).toBe('notice');
});

it('lists an alert at a saved place, which no request carries', async () => {
  story.phone.gps.moveTo(east(3_000));
  const app = await openApp();
  await app.watch.savePlace({ id: 'home', name: 'Granny', position: east(0) });
  await send();
  const { items } = await app.listed(({ isLocated }) => isLocated);
  expect(items).toMatchObject([{ where: 'place', placeNames: ['Granny'] }]);
  expect(JSON.stringify(story.phone.requests)).not.toMatch(/Granny|48\.1|11\.5/);

  await app.watch.removePlace('home');
  expect(app.watch.warnings.get().items).toMatchObject([{ where: 'elsewhere' }]);
});

it('puts the newest notice first, and withdraws those that a fix shows to be needless', async () => {
  const app = await openApp();
  const older = await send(sampleContent({ severity: 'moderate' }));
  await app.raised();
  story.phone.clockErrorMs = 1_000;
  const newer = await send(sampleContent({ severity: 'minor' }));
  const alarm = await send();
  const ids = (raised) => raised.map(({ warning }) => warning.alert.id);
  const all = await until(app.watch.raised, (raised) => raised.length === 3);
  expect(ids(all)).toEqual([alarm.id, newer.id, older.id]);

  story.phone.gps.moveTo(east(3_000));
  await app.device.location.askPermission();
  expect(ids(await until(app.watch.raised, (raised) => raised.length < 3))).toEqual([alarm.id]);
});

it('keeps as a banner an alarm that was seen as one, until a fix is inside', async () => {
  const first = await openApp();
  const stop = first.watch.spareScreen();
  await send();
  expect((await first.raised()).loudness).toBe('notice');
  stop();
  first.device.close();

  const app = await openApp();
  expect((await app.raised()).loudness).toBe('notice');
  story.phone.gps.moveTo(east(0));
  await app.device.location.askPermission();
  expect((await app.raised(({ warning }) => warning.where === 'here')).loudness).toBe('alarm');
});

it('says for a minute that an alert which had warned is cancelled', async () => {
  const app = await openApp();
  const alert = await send();
  await app.raised();
  await alert.cancel();
  const cancelled = await until(app.watch.cancelled, (alerts) => alerts.length > 0);
  expect(cancelled).toMatchObject([{ id: alert.id, parts: [] }]);

  story.phone.clockErrorMs = MINUTE_MS;
  expect(await until(app.watch.cancelled, (alerts) => alerts.length === 0)).toEqual([]);
});
