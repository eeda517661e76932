import { ECDH } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { FastifyRequest } from 'fastify';
import * as z from 'zod';
import { HOUR_MS, MINUTE_MS } from '../../src/domain/actions/clock';
import { derivedId } from '../../src/domain/actions/derived-id';
import { TEST_SUBJECT, type PushAddress } from '../../src/domain/push/subscription';
import { testNotification } from '../../src/domain/push/test-notification';
import { Refused } from '../../src/domain/refusals/refusal';
import { spend, type Allowance } from '../modules/allowances';
import type { Api } from '../modules/api';
import { bodiesOf } from '../modules/push/message';
import { openSenders, serviceOf } from '../modules/push/senders';
import {
  findSubscription,
  keyOf,
  removeSubscription,
  saveSubscription,
  type Subscription,
} from '../modules/push/subscriptions';
import type { Services } from '../modules/services';
import { sessionKey } from './accounts/sessions';
import { callerAt } from './accounts/sign-in-limits';

const TESTS: Allowance = { name: 'push-test', limit: 10, windowMs: HOUR_MS };
const TEST_LIFE_MS = 5 * MINUTE_MS;

/** For each address. A crowd on one Wi-Fi, or behind one carrier's gateway, shares an address. */
const LIMITS = {
  bodyLimit: 8_192,
  config: {
    rateLimit: {
      max: 3_000,
      timeWindow: MINUTE_MS,
      keyGenerator: (request: FastifyRequest) => callerAt(request.ip),
    },
  },
};

const keySchema = (byteCount: number) =>
  z
    .string()
    .regex(/^[\w+/-]+={0,2}$/, 'expected base64url')
    .refine((key) => Buffer.from(key, 'base64').length === byteCount, `expected ${byteCount} bytes`)
    .overwrite((key) => Buffer.from(key, 'base64').toString('base64url'));

const addressSchema = z.discriminatedUnion('service', [
  z.object({
    service: z.literal('web'),
    endpoint: z
      .url()
      .max(2_048)
      // One endpoint has one spelling, so that it is one subscription.
      .overwrite((endpoint) => URL.parse(endpoint)?.href.replace(/#.*/, '') ?? endpoint),
    keys: z.object({
      p256dh: keySchema(65).refine(isOnCurve, 'expected a P-256 public key'),
      auth: keySchema(16),
    }),
  }),
  z.object({
    service: z.literal('fcm'),
    token: z.string().regex(/^[\w:.-]{20,2048}$/, 'expected an FCM registration token'),
  }),
  z.object({
    service: z.literal('apns'),
    token: z
      .string()
      .regex(/^[0-9a-fA-F]{64,400}$/, 'expected a device token in hexadecimal')
      .toLowerCase(),
  }),
]);

export async function addPushRoutes(api: Api, services: Services): Promise<void> {
  const { push } = services.settings;
  const senders = await openSenders(services);
  api.addHook('onClose', async () => senders.close());

  const tags = ['push'];
  const body = z.object({ address: addressSchema });

  api.get('/api/push', { schema: { tags, summary: 'What a device needs to subscribe' } }, () => ({
    vapidPublicKey: senders.vapidPublicKey,
    services: ['web', ...(push.fcm ? ['fcm'] : []), ...(push.apns ? ['apns'] : [])],
  }));

  api.put(
    '/api/push/subscription',
    {
      ...LIMITS,
      schema: {
        tags,
        summary: "Subscribe a device as the caller's, or as a guest's without a sign-in",
        body: body.extend({ replaces: addressSchema.optional() }),
      },
    },
    async (request, reply) => {
      const { address, replaces } = request.body;
      if (!serviceOf(address, push)) throw refusalOf(address);

      const signIn = signInOf(request);
      const known = await findSubscription(services, address);
      const isCurrent = isDeepStrictEqual([known?.address, known?.signIn], [address, signIn]);
      if (replaces && !isDeepStrictEqual(replaces, address)) {
        await removeSubscription(services, replaces);
      }
      if (!isCurrent) await saveSubscription(services, { address, signIn });
      return reply.status(204).send();
    },
  );

  api.delete(
    '/api/push/subscription',
    { ...LIMITS, schema: { tags, summary: 'Unsubscribe a device', body } },
    async (request, reply) => {
      await removeSubscription(services, request.body.address);
      return reply.status(204).send();
    },
  );

  api.post(
    '/api/push/test',
    { ...LIMITS, schema: { tags, summary: 'Send a test push to one subscribed device', body } },
    async (request, reply) => {
      const { address } = (await findSubscription(services, request.body.address)) ?? {};
      if (!address) throw new Refused('push_not_subscribed');
      const waitMs = await spend(services, TESTS, keyOf(address));
      if (waitMs > 0) throw new Refused('rate_limited', { seconds: Math.ceil(waitMs / 1_000) });

      const test = { subject: TEST_SUBJECT, forms: () => [null], banner: testNotification() };
      const outcome = await senders.send(address, {
        collapseId: derivedId(TEST_SUBJECT),
        isUrgent: true,
        expiresAt: services.now() + TEST_LIFE_MS,
        bodies: await bodiesOf(test, services.now()),
      });
      if (outcome.type === 'sent') return reply.status(204).send();
      if (outcome.type !== 'gone') {
        throw new Refused('push_not_delivered', { reason: outcome.reason });
      }
      await removeSubscription(services, address);
      throw new Refused('push_not_subscribed');
    },
  );
}

function signInOf({ actor, headers }: FastifyRequest): Subscription['signIn'] {
  const token = headers.authorization?.split(' ').at(-1);
  return actor && token ? { accountId: actor.id, sessionKey: sessionKey(token) } : null;
}

function refusalOf(address: PushAddress): Refused {
  if (address.service !== 'web') return new Refused('push_service_not_set_up');
  const { protocol, host } = new URL(address.endpoint);
  return new Refused('push_service_unknown', { host: `${protocol}//${host}` });
}

function isOnCurve(key: string): boolean {
  try {
    return ECDH.convertKey(key, 'prime256v1', 'base64url').length > 0;
  } catch {
    return false;
  }
}
