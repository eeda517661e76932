import { enrolGuest, linkGuests, sendableAsGuest } from '../accounts/anonymous';
import { takeOverFromGuests } from '../accounts/handover';
import { ownerIdOf, readSignIn, tokenOf } from '../accounts/sign-in-record';
import { openFeedSet } from '../feeds/feed-set';
import { connect } from '../network/connection';
import { deliverOutbox } from '../outbox/deliver';
import { storedOutbox } from '../outbox/stored-outbox';
import type { Platform } from '../platform';

/**
 * Sends what waits and needs no sign-in first, with no page open. Rejects where it did not get
 * through, so that the browser tries again. Receipts that are not ready yet wait for the app.
 */
export async function deliverInBackground(platform: Platform): Promise<void> {
  const record = await readSignIn(platform.shelf);
  if (record.isExpired) return;

  await takeOverFromGuests(platform, record);
  const token = tokenOf(record);
  const connection = connect(platform, { readToken: () => token });
  const owner = { id: ownerIdOf(record), connection, platform };
  const outbox = storedOutbox(owner);
  if (token === null) {
    if (await enrolGuest(owner, outbox)) await deliverInBackground(platform);
    return;
  }

  const feeds = openFeedSet(owner, () => undefined);
  await deliverOutbox(feeds, record.credentials ? outbox : sendableAsGuest(outbox));
  await linkGuests(owner, outbox);
}
