import type { Profile } from '../../domain/accounts/roles';
import {
  caseFeedOf,
  coordinationFeed,
  INBOX_FEED,
  mayReadFeed,
  STAFF_FEED,
} from '../../domain/feeds/feed-names';
import type { Account } from '../accounts/account';
import type { CurrentAccount } from '../accounts/current-account';
import { storedFeedNames } from '../feeds/stored-feed';
import { isRefused } from '../network/connection';
import { settleOutbox } from '../outbox/deliver';
import { forgetSeenPhotos } from '../photos/seen-photos';

/** The inbox, the feeds of the person's work, and whichever others they have opened here. */
export async function ownFeedNames(account: Account): Promise<string[]> {
  const actor = account.actor();
  if (!actor) return [];
  const { organisationId: id } = actor;
  const atWork = id ? [caseFeedOf(actor), coordinationFeed(id)] : [];
  const names = new Set([
    INBOX_FEED,
    STAFF_FEED,
    ...atWork,
    ...(await storedFeedNames(account.owner)),
  ]);
  return [...names].filter((feed) => mayReadFeed(actor, feed));
}

export async function pullOwnFeed(current: CurrentAccount, feed: string): Promise<void> {
  const account = current.get();
  if (!account.maySend() || !mayReadFeed(account.actor(), feed)) return;
  try {
    await account.feeds.copyOf(feed).pull();
  } catch (error) {
    if (!isRefused(error, 'feed_forbidden', 'forbidden')) throw error;
    await forgetSeenPhotos(account.owner);
    return refreshProfile(current);
  }
  if (feed === INBOX_FEED) await settleOutbox(account.feeds, account.outbox);
}

/** Roles change, and what a former role could read must not stay behind. */
export async function refreshProfile(current: CurrentAccount): Promise<void> {
  const account = current.get();
  if (!account.maySend() || !account.profile()) return;

  const profile = await account.owner.connection.json<Profile>('/api/me');
  const lost = (await storedFeedNames(account.owner)).filter((feed) => !mayReadFeed(profile, feed));
  if (lost.length > 0) await forgetSeenPhotos(account.owner);
  for (const feed of lost) await account.feeds.copyOf(feed).drop();
  await current.setProfile(account, profile);
}
