/**
 * Passes nudges on in rounds. A round joins what has changed since the last, and tells only so
 * many devices, so that it blocks nothing and a whole town does not pull in the same instant.
 */
import { INBOX_FEED, isPublicFeed, mayReadFeed } from '../../../src/domain/feeds/feed-names';
import type { Nudge } from '../../../src/domain/feeds/sync-protocol';
import type { FeedChanged } from '../../modules/nudges';
import type { Urgency } from '../../modules/urgency';
import { encodeEvent, writeEvent, type EventStream } from './event-stream';

const ROUND_MS = 100;
/** Besides those who have news in a feed that is not public, who are told at once. */
const STREAMS_A_ROUND = 500;

export interface NudgeRounds {
  add(changed: readonly FeedChanged[]): void;
  stop(): void;
}

export function startNudgeRounds(streams: ReadonlySet<EventStream>, urgency: Urgency): NudgeRounds {
  /** The feeds that each device has still to hear of, the longest waiting first. */
  const untold = new Map<EventStream, readonly string[]>();
  let pending: FeedChanged[] = [];
  let timer: NodeJS.Timeout | undefined;

  function schedule(): void {
    timer ??= setTimeout(() => void urgency.standAside().then(round), ROUND_MS);
  }

  function round(): void {
    const changed = pending;
    [pending, timer] = [[], undefined];
    if (changed.length > 0) takeIn(changed);

    const encode = remembering(encodeNudge);
    for (const [stream, feeds] of [...untold].slice(0, STREAMS_A_ROUND)) {
      untold.delete(stream);
      writeEvent(stream, encode(feeds));
    }
    if (untold.size > 0) schedule();
  }

  function takeIn(changed: readonly FeedChanged[]): void {
    const shared = [...new Set(changed.flatMap((each) => (each.accountId ? [] : each.feed)))];
    const open = shared.filter(isPublicFeed);
    const restricted = shared.filter((feed) => !isPublicFeed(feed));
    const inboxes = new Set(changed.map(({ accountId }) => accountId));
    const withOpen = remembering((feeds: readonly string[] = []) => [
      ...new Set([...feeds, ...open]),
    ]);

    for (const stream of streams) {
      const feeds = withOpen(untold.get(stream));
      const actor = stream.reader?.actor;
      const own = actor ? restricted.filter((feed) => mayReadFeed(actor, feed)) : [];
      if (actor && inboxes.has(actor.id)) own.push(INBOX_FEED);

      if (own.length > 0) {
        untold.delete(stream);
        writeEvent(stream, encodeNudge([...feeds, ...own]));
      } else if (feeds.length > 0) untold.set(stream, feeds);
    }
  }

  return {
    add(changed) {
      pending = pending.concat(changed);
      schedule();
    },
    stop() {
      clearTimeout(timer);
      untold.clear();
    },
  };
}

function encodeNudge(feeds: readonly string[]): Buffer {
  return encodeEvent('nudge', { feeds: [...feeds] } satisfies Nudge);
}

/** Most devices share one list of feeds, so what is made of it is made once. */
function remembering<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => {
    const value = made.get(key) ?? make(key);
    made.set(key, value);
    return value;
  };
}
