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
  return {
    owner,
    copyOf(feed) {
      const copy = copies.get(feed) ?? openFeedCopy(owner, feed, onChange);
      copies.set(feed, copy);
      return copy;
    },
    async refresh(feed) {
      const feeds = feed ? [feed] : [...copies.keys()];
      await Promise.all(feeds.map((each) => copies.get(each)?.refresh()));
    },
  };
}
