import { describe, expect, it } from 'vitest';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../../src/domain/actions/clock';
import { alertPart, largestParts } from '../../../tests/support/push-services-alerts';
import type { PushBox } from '../../../tests/support/push-services';
import { startPushTown, versionsIn } from '../../../tests/support/push-services-town';

const CROWD = alertPart('crowd', 'public', 'Leave by the north gate');
const CREWS = alertPart('crews', 'responders', 'Hydrant 4 is dry');
const DESK = alertPart('desk', 'support', 'Open the school hall');

const partsIn = ({ pushes }: PushBox) =>
  pushes.map(({ payload }) => payload.data.alert.parts.map(({ id }) => id).sort());

async function everyRole() {
  const push = await startPushTown();
  const as = async (role) => push.browser(await push.town.signIn(role));
  return {
    push,
    guest: await push.browser(),
    citizen: await as('citizen'),
    fieldWorker: await as('field_worker'),
    office: await as('office_staff'),
    operator: await as('operator'),
    admin: await as('admin'),
  };
}

describe('who is pushed an alert', () => {
  it('sends every device the very same push for a public alert', async () => {
    const { push, ...browsers } = await everyRole();
    const android = await push.register(push.fcm.subscribe());
    const iphone = await push.register(push.apns.subscribe());
    const { id } = await push.send();
    await push.pushed();

    const [first] = android.pushes;
    for (const { pushes } of [...Object.values(browsers), android, iphone]) {
      expect(pushes.map(({ text }) => text)).toEqual([first!.text]);
    }
    const [alert] = await push.town.guest.feed('live', 'alert');
    expect(alert.id).toBe(id);
    expect(first!.payload).toEqual({
      v: 1,
      subject: 'alert',
      serverTime: expect.any(Number),
      data: { alert, isAbridged: false, feed: 'live' },
    });
  });

  it('sends each role its own parts, in one push', async () => {
    const { push, guest, citizen, fieldWorker, office, operator, admin } = await everyRole();
    await push.send({ parts: [CROWD, CREWS, DESK] });
    await push.pushed();

    expect([guest, citizen].map(partsIn)).toEqual([[['crowd']], [['crowd']]]);
    expect(partsIn(fieldWorker)).toEqual([['crews', 'crowd']]);
    expect(partsIn(office)).toEqual([['crowd', 'desk']]);
    expect(partsIn(operator)).toEqual([['crews', 'crowd', 'desk']]);
    expect(partsIn(admin)).toEqual([['crews', 'crowd', 'desk']]);
  });

  it('tells nobody else of a staff-only alert, or of its cancellation', async () => {
    const { push, guest, citizen, fieldWorker, office } = await everyRole();
    const alert = await push.send({ parts: [CREWS] });
    await push.pushed();
    await alert.cancel();
    await push.pushed();

    expect(partsIn(fieldWorker)).toEqual([['crews'], []]);
    expect([guest, citizen, office].flatMap(({ tries }) => tries)).toEqual([]);
  });

  it('pushes an update only to those whose parts it adds, changes or removes', async () => {
    const { push, guest, fieldWorker, office, operator } = await everyRole();
    const alert = await push.send({ parts: [CROWD] });
    for (const parts of [[CROWD, CREWS], [CROWD, CREWS, DESK], [DESK]]) {
      await push.pushed();
      await alert.update({ parts });
    }
    await push.pushed();

    expect(versionsIn(guest.pushes)).toEqual([1, 4]);
    expect(versionsIn(fieldWorker.pushes)).toEqual([1, 2, 4]);
    expect(versionsIn(office.pushes)).toEqual([1, 3, 4]);
    expect(versionsIn(operator.pushes)).toEqual([1, 2, 3, 4]);
    expect(fieldWorker.pushes.at(-1)!.payload.data.alert.isCancelled).toBe(true);
  });

  it('treats a device as a guest’s once its session has ended or expired', async () => {
    const push = await startPushTown();
    const [leaving, idle] = [await push.town.signIn('admin'), await push.town.signIn('admin')];
    const [signedOut, expired] = [await push.browser(leaving), await push.browser(idle)];
    await leaving.request('DELETE', '/api/auth/session');
    for (const days of [50, 50]) {
      push.skip(days * DAY_MS);
      await push.operator.get('/api/me');
    }

    await push.send({ parts: [CROWD, CREWS] });
    await push.pushed();
    expect([signedOut, expired].map(partsIn)).toEqual([[['crowd']], [['crowd']]]);
  });

  it('drops the retry of a staff push to someone who has signed out meanwhile', async () => {
    const push = await startPushTown();
    const worker = await push.town.signIn('field_worker');
    const phone = await push.browser(worker);
    phone.answers.push({ status: 429, headers: { 'retry-after': '1800' } });
    await push.send({ parts: [CREWS] });
    await push.owed(1);

    await worker.request('DELETE', '/api/auth/session');
    push.skip(31 * MINUTE_MS);
    await push.pushed();
    expect(phone.tries).toHaveLength(1);
  });
});

describe('when and how an alert is pushed', () => {
  it('gives an alert’s versions one topic, and lets each wait until it no longer matters', async () => {
    const push = await startPushTown();
    const phone = await push.browser();
    const alert = await push.send({ expiresAt: push.now() + 5 * HOUR_MS });
    await push.pushed();
    await alert.update({ expiresAt: push.now() + HOUR_MS, severity: 'minor', urgency: 'future' });
    await push.pushed();
    await alert.cancel();
    await push.pushed();
    await push.send({ expiresAt: push.now() + 29 * DAY_MS });
    await push.pushed();

    const headers = phone.pushes.map((each) => each.headers);
    expect(headers.map(({ topic }) => topic === headers[0]!.topic)).toEqual([
      true,
      true,
      true,
      false,
    ]);
    expect(headers.map(({ ttl }) => Math.ceil(Number(ttl) / 3_600))).toEqual([5, 1, 5, 28 * 24]);
    expect(headers.map(({ urgency }) => urgency)).toEqual(['high', 'normal', 'high', 'high']);
  });

  it('pushes an alert again when it starts, also after a restart, and only then loudly', async () => {
    const push = await startPushTown();
    const iphone = await push.register(push.apns.subscribe());
    const startsAt = push.now() + 20 * MINUTE_MS;
    await push.send({ startsAt });
    await push.pushed();
    await push.town.restart();
    expect(iphone.pushes).toHaveLength(1);

    push.skip(20 * MINUTE_MS);
    await push.pushed();
    expect(iphone.pushes.map(({ body }) => body.aps.sound)).toEqual(['default', 'alarm.wav']);
    expect(iphone.pushes[1]!.payload.serverTime).toBe(startsAt);
  });

  it('does not push the start of an alert that was cancelled before', async () => {
    const push = await startPushTown();
    const phone = await push.browser();
    const alert = await push.send({ startsAt: push.now() + HOUR_MS });
    await push.pushed();
    await alert.cancel();
    await push.pushed();

    push.skip(HOUR_MS);
    await push.pushed();
    expect(versionsIn(phone.pushes)).toEqual([1, 2]);
  });

  it('marks an exercise on an iPhone, and does not sound the alarm for it', async () => {
    const push = await startPushTown();
    const iphone = await push.register(push.apns.subscribe());
    await push.send({ isExercise: true });
    await push.pushed();

    expect(iphone.pushes[0]!.body.aps).toMatchObject({
      alert: { title: expect.stringContaining('EXERCISE') },
      sound: 'default',
    });
  });

  it('fits the largest alert into every service’s limit', async () => {
    const push = await startPushTown();
    const devices = [
      await push.browser(),
      await push.register(push.fcm.subscribe()),
      await push.register(push.apns.subscribe()),
    ];
    await push.send({ parts: largestParts() });
    await push.pushed();

    for (const { pushes } of devices) {
      expect(pushes.map(({ payload }) => payload.data.isAbridged)).toEqual([true]);
    }
  });
});
