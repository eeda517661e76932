/** The nudge stream: it names the feeds that have changed, and the device then pulls them. */
import type { ServerResponse } from 'node:http';
import type { Actor } from '../../../src/domain/accounts/roles';
import { INBOX_FEED, mayReadFeed } from '../../../src/domain/feeds/feed-names';
import type { Nudge } from '../../../src/domain/feeds/sync-protocol';
import type { Api } from '../../modules/api';
import type { FeedChanged } from '../../modules/nudges';
import type { Services } from '../../modules/services';

const COALESCE_MS = 100;
/** Proxies close a connection that has been silent for 30 or 60 seconds. */
const HEARTBEAT_MS = 25_000;
/** A device that has this much unread is gone, or will catch up when it reconnects. */
const MAX_UNREAD_BYTES = 64 * 1024;

export function addEventRoute(api: Api, { nudges, now }: Services): void {
  const streams = new Map<ServerResponse, Actor | null>();
  let pending: FeedChanged[] = [];
  let timer: NodeJS.Timeout | undefined;

  function sendNudges(): void {
    const shared = [...new Set(pending.flatMap((each) => (each.accountId ? [] : each.feed)))];
    const inboxes = new Set(pending.map(({ accountId }) => accountId));
    [pending, timer] = [[], undefined];

    for (const [stream, actor] of streams) {
      const feeds = shared.filter((feed) => mayReadFeed(actor, feed));
      if (actor && inboxes.has(actor.id)) feeds.push(INBOX_FEED);
      if (feeds.length > 0) write(stream, event('nudge', { feeds } satisfies Nudge));
    }
  }

  const stopListening = nudges.listen((changed) => {
    pending = pending.concat(changed);
    timer ??= setTimeout(sendNudges, COALESCE_MS);
  });
  const heartbeat = setInterval(() => {
    for (const stream of streams.keys()) write(stream, ':\n\n');
  }, HEARTBEAT_MS).unref();

  api.addHook('preClose', async () => {
    stopListening();
    clearTimeout(timer);
    clearInterval(heartbeat);
    for (const stream of streams.keys()) stream.destroy();
  });

  api.get(
    '/sync/events',
    {
      exposeHeadRoute: false,
      schema: {
        tags: ['sync'],
        summary: 'Server-sent events: `hello`, then a `nudge` for changes',
      },
    },
    (request, reply) => {
      const stream = reply.hijack().raw;
      if (stream.destroyed) return;

      stream.writeHead(200, {
        'content-type': 'text/event-stream',
        'cache-control': 'no-store',
        'x-accel-buffering': 'no',
      });
      streams.set(stream, request.actor);
      stream.on('close', () => streams.delete(stream));
      write(stream, event('hello', { serverTime: now() }));
    },
  );
}

function event(name: string, data: object): string {
  return `event: ${name}\ndata: ${JSON.stringify(data)}\n\n`;
}

function write(stream: ServerResponse, text: string): void {
  if (stream.writableLength > MAX_UNREAD_BYTES) stream.destroy();
  else stream.write(text);
}
