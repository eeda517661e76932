import { describe, expect, it } from 'vitest';
import { HOUR_MS, MINUTE_MS } from '../../../src/domain/actions/clock';
import { fcmFailure } from '../../../tests/support/push-services-native';
import { startPushTown } from '../../../tests/support/push-services-town';

describe('Web Push', () => {
  it('keeps its connection and its token for the next push', async () => {
    const push = await startPushTown();
    const phone = await push.browser();
    for (let count = 0; count < 2; count++) {
      await push.town.guest.post('/api/push/test', { address: phone.address });
    }

    const [first, second] = phone.pushes.map(({ headers }) => headers.authorization);
    expect(second).toBe(first);
    expect([phone.pushes.length, push.web.connectionCount]).toEqual([2, 1]);
  });
});

describe('FCM', () => {
  it('sends a data message that collapses, expires and wakes the phone', async () => {
    const push = await startPushTown();
    const phone = await push.register(push.fcm.subscribe());
    await push.register(push.fcm.subscribe());
    const alert = await push.send();
    await push.pushed();
    await alert.cancel();
    await push.pushed();

    const [first, second] = phone.pushes.map(({ body }) => body);
    expect(first).toEqual({
      token: phone.address.token,
      data: { payload: expect.any(String) },
      android: {
        collapse_key: second.android.collapse_key,
        priority: 'HIGH',
        ttl: expect.stringMatching(/^7[012]\d\ds$/),
      },
    });
    expect(push.fcm.accessTokens).toHaveLength(1);
  });

  it('signs in again when its access token is refused', async () => {
    const push = await startPushTown();
    const phone = await push.register(push.fcm.subscribe());
    await push.send();
    await push.pushed();
    push.fcm.accessTokens.push('revokes the earlier one');
    await push.send();
    await push.pushed();

    expect(phone.pushes).toHaveLength(2);
  });

  it('removes an unregistered token, keeps one on any other 404, and waits out its quota', async () => {
    const push = await startPushTown();
    const answers = [
      fcmFailure(404, 'UNREGISTERED'),
      { status: 404 },
      fcmFailure(429, 'QUOTA_EXCEEDED', { 'retry-after': '1800' }),
    ];
    const phones = answers.map(() => push.fcm.subscribe());
    for (const [at, phone] of phones.entries())
      (await push.register(phone)).answers.push(answers[at]);
    await push.send();
    await push.owed(1);
    push.skip(31 * MINUTE_MS);
    await push.pushed();

    expect(phones.map(({ pushes }) => pushes.length)).toEqual([0, 0, 1]);
    const kept = (await push.subscriptions()).map(({ address }) => address.token);
    expect(kept.sort()).toEqual(
      phones
        .slice(1)
        .map(({ address }) => address.token)
        .sort(),
    );
  });
});

describe('APNs', () => {
  it('sends a loud, visible alert that the app’s extension may change', async () => {
    const push = await startPushTown();
    const phone = await push.register(push.apns.subscribe());
    const expiresAt = push.now() + HOUR_MS;
    const alert = await push.send({ expiresAt });
    await push.pushed();
    await alert.cancel();
    await push.pushed();

    const [first, second] = phone.pushes;
    expect(first.body).toEqual({
      aps: {
        alert: { title: 'Fire at the stadium', body: 'The stadium: Leave by the north gate' },
        sound: 'alarm.wav',
        'interruption-level': 'time-sensitive',
        'mutable-content': 1,
        'thread-id': `alert-${alert.id}`,
      },
      tag: `alert-${alert.id}`,
      href: `/alerts/${alert.id}`,
      payload: expect.any(String),
    });
    expect(first.headers).toMatchObject({
      'apns-push-type': 'alert',
      'apns-priority': '10',
      'apns-collapse-id': second.headers['apns-collapse-id'],
      authorization: second.headers.authorization,
    });
    expect(Math.abs(first.headers['apns-expiration'] - expiresAt / 1_000)).toBeLessThan(2);
    expect(push.apns.sessions).toHaveLength(1);
  });

  it('connects again after Apple hangs up, with a new token once the old one is stale', async () => {
    const push = await startPushTown();
    const phone = await push.register(push.apns.subscribe());
    await push.send();
    await push.pushed();
    push.apns.hangUp();
    push.skip(HOUR_MS);
    await push.send();
    await push.pushed();

    expect(new Set(phone.pushes.map(({ headers }) => headers.authorization)).size).toBe(2);
  });

  it('removes bad and unregistered tokens, and tries again with a new token of its own', async () => {
    const push = await startPushTown();
    const answers = [
      { status: 403, body: { reason: 'ExpiredProviderToken' } },
      { status: 400, body: { reason: 'BadDeviceToken' } },
      { status: 410, body: { reason: 'Unregistered' } },
    ];
    const phones = answers.map(() => push.apns.subscribe());
    for (const [at, phone] of phones.entries())
      (await push.register(phone)).answers.push(answers[at]);
    await push.send();
    await push.pushed();

    expect(await push.subscriptions()).toMatchObject([{ address: phones[0].address }]);
    expect(phones[0].pushes[0].headers.authorization).not.toBe(
      phones[0].tries[0].headers.authorization,
    );
  });
});
