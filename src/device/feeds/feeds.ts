import { isPublicFeed, mayReadFeed } from '../../domain/feeds/feed-names';
import type { Feeds } from '../device';
import { whileWatched } from '../live';
import type { SyncParts } from '../sync/start-sync';
import { watchDocuments, type FeedSource } from './watch';

export function openFeeds({ current, shared, areas, pulls, changes }: SyncParts): Feeds {
  function sourceOf(feed: string): FeedSource {
    if (isPublicFeed(feed)) return shared.copyOf(feed);

    const account = current.get();
    // An unknown guest's inbox is empty, as is the feed of an organisation that is not one's own.
    if (!mayReadFeed(account.actor(), feed)) return 'ready';
    const copy = account.feeds.copyOf(feed);
    return account.isExpired() && copy.status() === 'loading' ? 'unavailable' : copy;
  }

  return {
    watch: (feeds, type) =>
      whileWatched(
        watchDocuments(changes, () => feeds.map(sourceOf), type),
        () => pulls.look(feeds),
      ),
    pulledAt: (feed) => shared.copyOf(feed).pulledAt(),
    areas: areas.state,
    async holdAreas(ids) {
      await areas.choose(ids);
      void pulls.areasForOffline();
    },
  };
}
