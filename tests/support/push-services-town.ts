import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { MODULES } from '../../functions/modules/modules';
import { pushDatabase, SUBSCRIPTION_PREFIX } from '../../functions/modules/push/subscriptions';
import { DELIVERY_PREFIX, type Delivery } from '../../functions/workers/notify/delivery';
import { readNotifyCheckpoint } from '../../functions/workers/notify/notify';
import type { AlertContent } from '../../src/domain/alerts/alert';
import { startWebPushService, type PushBox, type WebPushService } from './push-services';
import { alertContent } from './push-services-alerts';
import { startApns, startFcm } from './push-services-native';
import { startTestTown, type TestTownOptions } from './test-town';

/** Waits for a state, however slow the machine. */
export function eventually<T>(check: () => T | Promise<T>): Promise<T> {
  return vi.waitFor(check, { timeout: 60_000, interval: 10 });
}

/** A town with two Web Push services, FCM and APNs, and a clock that can be moved on. */
export async function startPushTown({ modules = MODULES }: TestTownOptions = {}) {
  let skippedMs = 0;
  const now = () => Date.now() + skippedMs;
  const folder = await mkdtemp(join(tmpdir(), 'hereabouts-push-'));
  const [web, otherWeb, fcm, apns] = await Promise.all([
    startWebPushService(),
    startWebPushService(),
    startFcm(folder, now),
    startApns(folder, now),
  ]);
  const env = { PUSH_SERVICES: `${web.origin}, ${otherWeb.origin}`, ...fcm.env, ...apns.env };
  const town = await startTestTown({ env, now, modules });
  const operator = await town.signIn('operator');
  const { vapidPublicKey } = (await town.guest.get('/api/push')).body;

  onTestFinished(async () => {
    await town.close();
    for (const service of [web, otherWeb, fcm, apns]) service.close();
    await rm(folder, { recursive: true });
    expect([web, otherWeb, fcm, apns].flatMap(({ faults }) => faults)).toEqual([]);
  });

  const stored = async <T>(prefix: string) =>
    (await pushDatabase(town.services)).range<T>({ prefix });

  async function register<Box extends PushBox>(box: Box, client = town.guest): Promise<Box> {
    const reply = await client.request('PUT', '/api/push/subscription', { address: box.address });
    expect(reply.status).toBe(204);
    return box;
  }

  /** Resolves once every published document has been turned into deliveries. */
  async function queued() {
    await town.settled();
    const database = await pushDatabase(town.services);
    for (const { feed } of modules.flatMap(({ notifiers = [] }) => notifiers)) {
      const source = await town.services.store.open(feed);
      await eventually(async () => {
        const since = await readNotifyCheckpoint(database, feed);
        expect((await source.changes({ since, limit: 1 })).changes).toEqual([]);
      });
    }
  }

  return {
    town,
    operator,
    web,
    otherWeb,
    fcm,
    apns,
    vapidPublicKey: vapidPublicKey as string,
    now,
    skip: (milliseconds: number) => void (skippedMs += milliseconds),
    register,
    browser: (client = town.guest, service: WebPushService = web) =>
      register(service.subscribe(vapidPublicKey), client),
    subscriptions: () => stored(SUBSCRIPTION_PREFIX),
    deliveries: () => stored<Delivery>(DELIVERY_PREFIX),
    queued,

    /** Resolves once it is stored that this many devices wait for another try. */
    owed: (count: number) =>
      eventually(async () => {
        const debts = (await stored<Delivery>(DELIVERY_PREFIX))
          .flatMap(({ progress }) => Object.values(progress))
          .flatMap(({ owed }) => owed);
        expect(debts.filter(([, debt]) => debt.failureCount > 0)).toHaveLength(count);
      }),

    /** Resolves once nothing that is due is left to send or to try again. */
    async pushed() {
      await queued();
      await eventually(async () => {
        const rounds = (await stored<Delivery>(DELIVERY_PREFIX)).flatMap((each) => each.rounds);
        expect(rounds.filter(({ at }) => at <= now())).toHaveLength(0);
      });
    },

    async send(changes: Partial<AlertContent> = {}) {
      const content = alertContent(now(), changes);
      const known = (await operator.feed('operations', 'alert-message')).map(({ id }) => id);
      await operator.act('alert.send', content);
      await town.settled();
      const messages = await operator.feed('operations', 'alert-message');
      const { id } = messages.find((message) => !known.includes(message.id)).alert;

      let seenVersion = 0;
      return {
        id: id as string,
        update: (more: Partial<AlertContent>) =>
          operator.act('alert.update', {
            id,
            seenVersion: ++seenVersion,
            content: { ...content, ...more },
          }),
        cancel: () => operator.act('alert.cancel', { id }),
      };
    },
  };
}

export function versionsIn(arrivals: PushBox['pushes']): number[] {
  return arrivals.map(({ payload }) => payload.data.alert.version);
}
