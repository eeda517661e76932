/** The event stream: it names the feeds that have changed, and carries urgent documents whole. */
import { isPublicFeed, mayReadFeed } from '../../../src/domain/feeds/feed-names';
import type { UrgentDoc } from '../../../src/domain/feeds/sync-protocol';
import type { Api } from '../../modules/api';
import type { UrgentNews } from '../../modules/nudges';
import type { Services } from '../../modules/services';
import { inOrder } from '../../store/in-order';
import {
  encodeEvent,
  openStream,
  writeEvent,
  writeUrgentEvent,
  type EventStream,
} from './event-stream';
import { startNudgeRounds } from './nudge-rounds';
import { checkReaders } from './readers';
import { startRelay } from './relay';

/** Proxies close a connection that has been silent for 30 or 60 seconds. */
const HEARTBEAT_MS = 25_000;
const HEARTBEAT = Buffer.from(':\n\n');
/** A larger document comes by its nudge alone, and so compressed. */
const MAX_URGENT_BYTES = 256 * 1024;

export function addEventRoute(api: Api, services: Services): void {
  const { nudges, urgency, log, now } = services;
  const streams = new Set<EventStream>();
  const rounds = startNudgeRounds(streams, urgency);
  const inTurn = inOrder();

  function sendUrgent({ feed, accountId, key, data }: UrgentNews): void {
    const bytes = encodeEvent('urgent', { feed, key, data, serverTime: now() } satisfies UrgentDoc);
    if (bytes.length > MAX_URGENT_BYTES) return;

    if (isPublicFeed(feed)) {
      for (const stream of streams) writeUrgentEvent(stream, bytes);
      return;
    }
    check({
      accountId,
      onReader(stream, actor) {
        const isForThem = accountId === undefined || accountId === actor.id;
        if (isForThem && mayReadFeed(actor, feed)) writeUrgentEvent(stream, bytes);
      },
    });
  }

  function check(options?: Parameters<typeof checkReaders>[2]): void {
    if (streams.size === 0) return;
    inTurn(() => checkReaders(services, streams, options)).catch((err: unknown) =>
      log.error({ err }, "The event streams' readers could not be checked."),
    );
  }

  const stops = [nudges.listen(rounds.add), nudges.listenForUrgent(sendUrgent), rounds.stop];
  const heartbeat = setInterval(() => {
    for (const stream of streams) writeEvent(stream, HEARTBEAT);
    check();
  }, HEARTBEAT_MS).unref();

  let stopRelay: (() => Promise<void>) | undefined;
  api.addHook('onReady', async () => {
    if (!services.store.isExclusive) stopRelay = await startRelay(services);
  });

  api.addHook('preClose', async () => {
    stops.forEach((stop) => stop());
    clearInterval(heartbeat);
    for (const { socket } of streams) socket.destroy();
    await Promise.all([stopRelay?.(), inTurn(async () => undefined)]);
  });

  api.get(
    '/sync/events',
    {
      exposeHeadRoute: false,
      // Counted apart, so that the pulls of a crowd behind one address keep nobody from listening.
      config: { rateLimit: {} },
      schema: {
        tags: ['sync'],
        summary: 'Server-sent events: `hello`, a `nudge` for changes, and `urgent` documents whole',
      },
    },
    ({ actor, headers }, reply) => {
      const token = headers.authorization?.split(/\s+/)[1] ?? '';
      const stream = openStream(reply, actor && { actor, token });
      if (!stream) return;

      streams.add(stream);
      stream.socket.on('close', () => streams.delete(stream));
      writeEvent(stream, encodeEvent('hello', { serverTime: now() }));
    },
  );
}
