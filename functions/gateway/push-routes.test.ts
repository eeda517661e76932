import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startWebPushService } from '../../tests/support/push-services';
import { alertPart } from '../../tests/support/push-services-alerts';
import { startPushTown } from '../../tests/support/push-services-town';
import { startTestTown } from '../../tests/support/test-town';
import { vapidKeys } from '../modules/push/vapid-keys';
import { openStore } from '../store/open-store';

const PATH = '/api/push/subscription';

describe('the VAPID keys', () => {
  it('stay the same after a restart, and only the public one can be read', async () => {
    const { town, vapidPublicKey } = await startPushTown();
    await town.restart();

    expect((await town.guest.get('/api/push')).body).toEqual({
      vapidPublicKey,
      services: ['web', 'fcm', 'apns'],
    });
    const admin = await town.signIn('admin');
    expect([403, 404]).toContain((await admin.get('/sync/push/_all_docs')).status);
  });

  it('are made once where several ask at the same time', async () => {
    const dataDir = await mkdtemp(join(tmpdir(), 'hereabouts-keys-'));
    const store = await openStore({ dataDir });
    onTestFinished(() => store.close().then(() => rm(dataDir, { recursive: true })));

    const all = await Promise.all(Array.from({ length: 5 }, () => vapidKeys({ store })));
    expect(new Set(all.map(({ privateKey }) => privateKey)).size).toBe(1);
  });
});

describe('a subscription', () => {
  it('is one, however often and in whatever spelling it is sent, and holds no position', async () => {
    const push = await startPushTown();
    const { address } = await push.browser();
    const padded = Buffer.from(address.keys.auth, 'base64url').toString('base64');
    const reply = await push.town.guest.request('PUT', PATH, {
      address: {
        ...address,
        endpoint: `${address.endpoint}#again`,
        keys: { ...address.keys, auth: padded },
        lat: 48.2,
      },
      lon: 16.4,
    });

    expect(reply.status).toBe(204);
    expect(await push.subscriptions()).toEqual([
      { _id: expect.any(String), _rev: expect.stringMatching(/^1-/), v: 1, address, signIn: null },
    ]);
  });

  it('can be replaced and deleted', async () => {
    const push = await startPushTown();
    const { guest } = push.town;
    const { address: replaces } = await push.browser();
    const { address } = push.web.subscribe(push.vapidPublicKey);

    await guest.request('PUT', PATH, { address, replaces });
    expect(await push.subscriptions()).toMatchObject([{ address }]);
    await guest.request('DELETE', PATH, { address });
    expect(await push.subscriptions()).toEqual([]);
  });

  it('cannot be found, taken over or ended by someone who knows only its endpoint', async () => {
    const push = await startPushTown();
    const { guest } = push.town;
    const phone = await push.browser(await push.town.signIn('field_worker'));
    const own = push.web.subscribe(push.vapidPublicKey).address;
    const address = { ...own, endpoint: phone.address.endpoint };

    const tests = [address, own].map((address) => guest.post('/api/push/test', { address }));
    const [known, unknown] = await Promise.all(tests);
    expect([known.status, known.body]).toEqual([404, unknown.body]);
    expect((await guest.request('PUT', PATH, { address })).status).toBe(204);
    expect((await guest.request('DELETE', PATH, { address })).status).toBe(204);
    await guest.request('PUT', PATH, { address: own, replaces: address });

    await push.send({ parts: [alertPart('crews', 'responders', 'Hydrant 4 is dry')] });
    await push.pushed();
    expect(phone.tries).toHaveLength(1);
  });

  it('is refused at a service that the operator has not allowed or set up', async () => {
    const [town, service] = [await startTestTown(), await startWebPushService()];
    onTestFinished(() => town.close().then(service.close));
    const { address } = service.subscribe('');

    const web = await town.guest.request('PUT', PATH, { address });
    expect([web.status, web.body.message]).toEqual([
      422,
      `This town does not send through the push service at ${service.origin}.`,
    ]);
    expect((await town.guest.post('/api/push/test', { address })).status).toBe(404);
    expect(service.connectionCount).toBe(0);

    const fcm = { address: { service: 'fcm', token: 'a'.repeat(100) } };
    expect((await town.guest.request('PUT', PATH, fcm)).body.code).toBe('push_service_not_set_up');
  });

  it('is sent nothing once its service is no longer allowed', async () => {
    const push = await startPushTown();
    const { address } = await push.browser();
    push.town.services.settings.push.allowedOrigins = [];
    await push.send();
    await push.pushed();

    expect((await push.town.guest.post('/api/push/test', { address })).status).toBe(424);
    expect(push.web.connectionCount).toBe(0);
  });

  it('is refused, by field, where it could never be sent to', async () => {
    const push = await startPushTown();
    const good = push.web.subscribe(push.vapidPublicKey).address;
    const offCurve = Buffer.alloc(65, 4).toString('base64url');
    const bad = [
      [{ ...good, keys: { ...good.keys, p256dh: offCurve } }, 'P-256'],
      [{ ...good, keys: { ...good.keys, auth: 'short' } }, '16 bytes'],
      [{ ...good, endpoint: 'nowhere' }, 'endpoint'],
      [{ ...good, endpoint: good.endpoint + 'x'.repeat(2_048) }, 'endpoint'],
      [{ service: 'apns', token: `../${'a'.repeat(64)}` }, 'hexadecimal'],
    ];

    for (const [address, cause] of bad) {
      const { status, body } = await push.town.guest.request('PUT', PATH, { address });
      expect([status, body.message]).toEqual([400, expect.stringContaining(cause)]);
    }
    expect(await push.subscriptions()).toEqual([]);
  });
});

describe('a test push', () => {
  it('goes to that device alone, ten times an hour', async () => {
    const push = await startPushTown();
    const [phone, other] = [await push.browser(), await push.browser()];
    const statuses = [];
    for (let count = 0; count < 11; count++) {
      const reply = await push.town.guest.post('/api/push/test', { address: phone.address });
      statuses.push(reply.status);
    }

    expect(statuses).toEqual([...Array(10).fill(204), 429]);
    expect(phone.pushes.map(({ payload }) => payload.subject)).toEqual(Array(10).fill('test'));
    expect(other.tries).toEqual([]);
  });

  it('says what the service answered, and removes a subscription that is gone', async () => {
    const push = await startPushTown();
    const { address, answers } = await push.browser();
    answers.push({ status: 503 }, { status: 410 });
    const test = async () => (await push.town.guest.post('/api/push/test', { address })).body;

    expect((await test()).message).toContain('(503)');
    expect((await test()).code).toBe('push_not_subscribed');
    expect(await push.subscriptions()).toEqual([]);
  });
});
