/** A guest's anonymous account: how it is made, what it sends, and how signing in takes it over. */
import { openFeedSet } from '../feeds/feed-set';
import { connect, isFinal, isRefused } from '../network/connection';
import { deliverOutbox } from '../outbox/deliver';
import { isUnfinished } from '../outbox/entry';
import { storedOutbox, type StoredOutbox } from '../outbox/stored-outbox';
import type { Owner } from '../owner';
import { clearAfterDeparted, moveOutbox, movePhotos } from './handover';
import { changeSignIn, ownerIdOf, readSignIn, type Credentials } from './sign-in-record';

/** A guest's outbox, without what waits for them to sign in. */
export function sendableAsGuest(outbox: StoredOutbox): StoredOutbox {
  return { ...outbox, read: async () => (await outbox.read()).filter((each) => each.isAnonymous) };
}

/** Gets the guest an account once they have something to send. Resolves with whether they have one. */
export async function enrolGuest(guest: Owner, outbox: StoredOutbox): Promise<boolean> {
  const { shelf, lock, tellTabs } = guest.platform;
  if (!(await sendableAsGuest(outbox).read()).some(isUnfinished)) return false;

  return lock('enrolment', async () => {
    if ((await readSignIn(shelf)).anonymous) return true;
    try {
      const call = { method: 'POST' };
      const made = await guest.connection.json<Credentials>('/api/auth/anonymous', call);
      const anonymous = { id: made.profile.id, token: made.token };
      // They may have signed in meanwhile.
      await changeSignIn(shelf, (record) =>
        ownerIdOf(record) === guest.id ? { ...record, anonymous } : record,
      );
      tellTabs({ type: 'sign-in' });
      return true;
    } catch (error) {
      if (!isFinal(error)) throw error;
      // The town takes nothing anonymous any longer, so it all waits for a sign-in.
      await outbox.change((entries) => entries.map(({ isAnonymous, ...entry }) => entry));
      return false;
    }
  });
}

/** Makes the reports of each earlier anonymous account the heir's. Resolves with whether it is done. */
export async function linkGuests(heir: Owner, outbox: StoredOutbox): Promise<boolean> {
  let isDone = true;
  const { handovers } = await readSignIn(heir.platform.shelf);
  for (const { guestId, heirId, anonymousToken: token } of handovers) {
    if (heirId !== heir.id || !token) continue;

    const { platform } = heir;
    const connection = connect(platform, { readToken: () => token });
    const guest = { id: guestId, platform, connection };
    if (await linkAndDeliver(heir, guest, token)) await retire(heir, outbox, guest);
    else isDone = false;
  }
  return isDone;
}

/** The link comes first, so that earlier reports do not wait behind a slow photo. */
async function linkAndDeliver(heir: Owner, guest: Owner, token: string): Promise<boolean> {
  const link = () => heir.connection.json('/api/me/anonymous', { method: 'POST', body: { token } });
  const outbox = sendableAsGuest(storedOutbox(guest));
  try {
    const isUnderWay = (await outbox.read()).some(isUnfinished);
    await link();
    if (!isUnderWay) return true;

    const feeds = openFeedSet(guest, () => undefined);
    if (!(await deliverOutbox(feeds, outbox))) return false;
    await link();
    return true;
  } catch (error) {
    if (isRefused(error, 'guest_unknown', 'guest_linked_elsewhere')) return true;
    throw error;
  }
}

/** What is left, such as a refused report, goes to the heir to mend. */
async function retire(heir: Owner, outbox: StoredOutbox, guest: Owner): Promise<void> {
  const { platform } = heir;
  await platform.lock('handover', async () => {
    await movePhotos(platform, guest.id, heir.id);
    await moveOutbox(platform, guest.id, outbox);
  });
  await changeSignIn(platform.shelf, (record) => ({
    ...record,
    departedIds: [...record.departedIds, guest.id],
    handovers: record.handovers.map((each) =>
      each.guestId === guest.id ? { ...each, anonymousToken: undefined } : each,
    ),
  }));
  await clearAfterDeparted(platform);
  guest.connection.json('/api/auth/session', { method: 'DELETE' }).catch(platform.reportFault);
}
