import { takeOverFromGuests } from '../accounts/handover';
import { ownerIdOf, readSignIn } from '../accounts/sign-in-record';
import { openFeedSet } from '../feeds/feed-set';
import { connect } from '../network/connection';
import { deliverOutbox } from '../outbox/deliver';
import { storedOutbox } from '../outbox/stored-outbox';
import type { Platform } from '../platform';

/**
 * Sends what the signed-in person has waiting, with no page open. Rejects where it did not get
 * through, so that the browser tries again. Receipts that are not ready yet wait for the app.
 */
export async function deliverInBackground(platform: Platform): Promise<void> {
  const record = await readSignIn(platform.shelf);
  const { credentials, isExpired } = record;
  if (!credentials || isExpired) return;

  await takeOverFromGuests(platform, record);
  const connection = connect(platform, { readToken: () => credentials.token });
  const owner = { id: ownerIdOf(record), connection, platform };
  const feeds = openFeedSet(owner, () => undefined);
  await deliverOutbox(feeds, storedOutbox(owner));
}
