import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { ROLES } from '../../../src/domain/accounts/roles';
import { actionKind } from '../../../src/domain/actions/action-kind';
import { HOUR_MS, MINUTE_MS } from '../../../src/domain/actions/clock';
import { inboxPublication } from '../../../src/domain/feeds/feed-doc';
import { put, recordType } from '../../../src/domain/records/records';
import { eventually, startPushTown, versionsIn } from '../../../tests/support/push-services-town';
import type { ServerModule } from '../../modules/module';
import { MODULES } from '../../modules/modules';

const throttled = (retryAfter: string, status = 429) => ({
  status,
  headers: { 'retry-after': retryAfter },
});

const UNANSWERED = new Promise<never>(() => undefined);

describe('a push service that does not take a push', () => {
  it.each([
    ['429 and seconds', () => throttled('1800')],
    ['503 and a date', (now) => throttled(new Date(now + 30 * MINUTE_MS).toUTCString(), 503)],
  ])('is left alone as long as it asks with %s, also for the next alert', async (_name, answer) => {
    const push = await startPushTown();
    const [phone, other] = [await push.browser(), await push.browser()];
    phone.answers.push(answer(push.now()));
    await push.send();
    await push.owed(1);

    push.skip(20 * MINUTE_MS);
    await push.send();
    await eventually(() => expect(other.pushes).toHaveLength(2));
    expect(phone.tries).toHaveLength(1);

    push.skip(11 * MINUTE_MS);
    await push.pushed();
    expect(phone.pushes).toHaveLength(2);
  });

  it('is tried again after a fault of its own, and not after refusing the request', async () => {
    const push = await startPushTown();
    const [unlucky, refused] = [await push.browser(), await push.browser()];
    unlucky.answers.push({ status: 500 });
    refused.answers.push({ status: 403 });
    await push.send();
    await push.pushed();

    expect([unlucky.pushes.length, refused.tries.length]).toEqual([1, 1]);
    expect(await push.subscriptions()).toHaveLength(2);
    const log = push.town.logLines.join('');
    expect(log).toContain('"reason":"403"');
    expect(log).not.toContain(refused.address.endpoint);
  });

  it('cannot send the server elsewhere with a redirect', async () => {
    const push = await startPushTown();
    const phone = await push.browser();
    phone.answers.push({ status: 307, headers: { location: `${push.otherWeb.origin}/inward` } });
    await push.send();
    await push.pushed();

    expect([phone.tries.length, push.otherWeb.requestCount]).toEqual([1, 0]);
  });

  it('loses the subscriptions that it says are gone', async () => {
    const push = await startPushTown();
    const [kept, ...gone] = [await push.browser(), await push.browser(), await push.browser()];
    gone[0]!.answers.push({ status: 404 });
    gone[1]!.answers.push({ status: 410 });
    await push.send();
    await push.pushed();
    await push.send();
    await push.pushed();

    expect(await push.subscriptions()).toMatchObject([{ address: kept.address }]);
    expect(gone.map(({ tries }) => tries.length)).toEqual([1, 1]);
  });

  it('gets the newer version instead of a retry of the older', async () => {
    const push = await startPushTown();
    const phone = await push.browser();
    phone.answers.push(throttled('1800'));
    const alert = await push.send();
    await push.owed(1);
    await alert.cancel();
    await push.queued();

    push.skip(31 * MINUTE_MS);
    await push.pushed();
    expect(versionsIn(phone.tries)).toEqual([1, 2]);
    expect(versionsIn(phone.pushes)).toEqual([2]);
  });

  it('is sent nothing that has expired while it waited', async () => {
    const push = await startPushTown();
    const phone = await push.browser();
    phone.answers.push(throttled('1800'));
    await push.send({ expiresAt: push.now() + 20 * MINUTE_MS });
    await push.owed(1);

    push.skip(HOUR_MS);
    await eventually(async () => expect(await push.deliveries()).toEqual([]));
    expect(phone.tries).toHaveLength(1);
  });
});

describe('a slow push service', () => {
  it('holds up no other service, nor the next alert', async () => {
    const push = await startPushTown();
    const [slow, quick] = [
      await push.browser(),
      await push.browser(push.town.guest, push.otherWeb),
    ];
    slow.answers.push(UNANSWERED);
    const idsIn = (arrivals) => arrivals.map(({ payload }) => payload.data.alert.id);

    const first = await push.send();
    await eventually(() => expect(idsIn(slow.tries)).toContain(first.id));
    await eventually(() => expect(idsIn(quick.pushes)).toEqual([first.id]));
    const second = await push.send();
    await eventually(() => expect(idsIn(quick.pushes)).toEqual([first.id, second.id]));
    await eventually(() => expect(idsIn(slow.pushes)).toContain(second.id));
  });
});

describe('a restart', () => {
  it('keeps the retries, and pushes nothing twice', async () => {
    const push = await startPushTown();
    const phones = await Promise.all(Array.from({ length: 10 }, () => push.browser()));
    phones[0]!.answers.push(throttled('1800'));
    await push.send();
    const after = (await push.subscriptions()).at(-1)._id;
    await eventually(async () => {
      const lanes = (await push.deliveries()).flatMap(({ progress }) => Object.values(progress));
      expect(lanes).toMatchObject([{ after, owed: [[expect.any(String), { failureCount: 1 }]] }]);
    });

    await push.town.restart();
    push.skip(31 * MINUTE_MS);
    await push.pushed();
    await push.town.restart();
    await push.pushed();
    expect(phones.map(({ pushes }) => pushes.length)).toEqual(Array(10).fill(1));
  });

  it('sends again what the stop cut off', async () => {
    const push = await startPushTown();
    const phone = await push.browser();
    phone.answers.push(UNANSWERED);
    await push.send();
    await eventually(() => expect(phone.tries).not.toEqual([]));

    await push.town.restart();
    await push.pushed();
    expect(phone.pushes).toHaveLength(1);
  });

  it('pushes nothing twice where the feed is followed from its beginning again', async () => {
    const push = await startPushTown();
    const phone = await push.browser();
    await push.send();
    await push.pushed();

    await (await push.town.services.store.open('push')).writeState('notify-live', { since: '0' });
    await push.town.restart();
    await push.pushed();
    expect(phone.tries).toHaveLength(1);
  });
});

describe('another module', () => {
  const GREETINGS = recordType<{ id: string; to: string }>('greeting');
  const greetings: ServerModule = {
    kinds: [
      actionKind({
        name: 'greet',
        roles: ROLES,
        schema: z.object({ id: z.string(), to: z.string() }),
        rule: (_records, { payload }) => ({ writes: [put(GREETINGS, payload)] }),
      }),
    ],
    publishers: [
      { type: GREETINGS, publish: (each) => [inboxPublication(each.to, GREETINGS, each)] },
    ],
    notifiers: [
      {
        feed: 'inbox',
        type: GREETINGS,
        notify({ id }, { ownerId, now }) {
          if (id === 'faulty') throw new Error('A fault of the notifier.');
          const banner = { tag: id, title: 'Hello', body: '', href: '/', loudness: 'notice' };
          const push = { topic: id, version: 1, subject: 'greeting', isUrgent: false, banner };
          const forms = () => [id === 'huge' ? 'x'.repeat(5_000) : id];
          return [{ ...push, audience: { accountId: ownerId }, expiresAt: now + HOUR_MS, forms }];
        },
      },
    ],
  };

  it('pushes to every device of one account, whatever failed before', async () => {
    const push = await startPushTown({ modules: [...MODULES, greetings] });
    const person = await push.town.signIn();
    const own = [await push.browser(person), await push.register(push.fcm.subscribe(), person)];
    const others = [await push.browser(), await push.browser(await push.town.signIn())];
    for (const id of ['faulty', 'huge', 'hello']) await person.act('greet', { id, to: person.id });
    await push.pushed();

    for (const { pushes } of own) {
      expect(pushes).toMatchObject([{ payload: { subject: 'greeting', data: 'hello' } }]);
    }
    expect(others.flatMap(({ tries }) => tries)).toEqual([]);
  });
});
