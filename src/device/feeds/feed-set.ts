import type { Owner } from '../owner';
import { openFeedCopy, type FeedCopy } from './feed-copy';

/** One owner's feeds, each read into memory when it is first asked for. */
export interface FeedSet {
  owner: Owner;
  copyOf(feed: string): FeedCopy;
  /** Takes in what another tab stored, if this tab has the feed open. By default, all of them. */
  refresh(feed?: string): Promise<void>;
}

export function openFeedSet(owner: Owner, onChange: () => void): FeedSet {
  const copies = new Map<string, FeedCopy>();
  let openingCount = 0;

  /** Feeds that are read from disk together are announced together, so a list is drawn once. */
  function announce(): void {
    if (openingCount === 0) onChange();
  }

  function open(feed: string): FeedCopy {
    const copy = openFeedCopy(owner, feed, announce);
    copies.set(feed, copy);
    openingCount++;
    void copy
      .refresh()
      .catch(owner.platform.reportFault)
      .then(() => {
        openingCount--;
        announce();
      });
    return copy;
  }

  return {
    owner,
    copyOf: (feed) => copies.get(feed) ?? open(feed),
    async refresh(feed) {
      const feeds = feed ? [feed] : [...copies.keys()];
      await Promise.all(feeds.map((each) => copies.get(each)?.refresh()));
    },
  };
}
