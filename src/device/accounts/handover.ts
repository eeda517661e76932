import { dropFeed, storedFeedNames } from '../feeds/stored-feed';
import { connect } from '../network/connection';
import { nextOrder, type Entry } from '../outbox/entry';
import { storedOutbox, type StoredOutbox } from '../outbox/stored-outbox';
import { forgetSeenPhotos } from '../photos/seen-photos';
import type { Platform } from '../platform';
import { inheritKept } from '../storage/keeping';
import { changeSignIn, ownerIdOf, readSignIn, type SignInRecord } from './sign-in-record';

/**
 * Moves what was written as a guest to the account that signed in next. It copies before it
 * removes, so after a crash it is simply run again. What an anonymous account may have sent stays
 * behind until `linkGuests` has seen it through: under another author it would count twice.
 */
export async function takeOverFromGuests(platform: Platform, record: SignInRecord): Promise<void> {
  for (const { guestId, heirId, anonymousToken } of record.handovers) {
    if (heirId !== ownerIdOf(record)) continue;
    if ((await platform.shelf.keys(`${guestId}/`)).length === 0) continue;

    await platform.lock('handover', async () => {
      const isUnderWay = anonymousToken !== undefined;
      const heirs = storedOutbox({ id: heirId, platform });
      await movePhotos(platform, guestId, heirId, { leavesCopies: isUnderWay });
      await inheritKept(platform.shelf, guestId, heirId);
      await moveOutbox(platform, guestId, heirs, (entry) => !(isUnderWay && entry.isAnonymous));
    });
  }
}

/** Removes what the server can send again. What they wrote and did not send stays theirs. */
export async function clearAfterDeparted(platform: Platform): Promise<void> {
  for (const id of (await readSignIn(platform.shelf)).departedIds) {
    const owner = { id, platform, connection: connect(platform) };
    for (const feed of await storedFeedNames(owner)) await dropFeed(owner, feed);
    await forgetSeenPhotos(owner);
    await changeSignIn(platform.shelf, (record) => ({
      ...record,
      departedIds: record.departedIds.filter((each) => each !== id),
    }));
  }
}

export async function movePhotos(
  { shelf }: Platform,
  guestId: string,
  heirId: string,
  { leavesCopies = false } = {},
): Promise<void> {
  const [from, to] = [`${guestId}/photo/`, `${heirId}/photo/`];
  for (const key of await shelf.keys(from)) {
    await shelf.write(to + key.slice(from.length), await shelf.read(key));
    if (!leavesCopies) await shelf.remove([key]);
  }
}

export async function moveOutbox(
  platform: Platform,
  guestId: string,
  heirs: StoredOutbox,
  isMoving: (entry: Entry) => boolean = () => true,
): Promise<void> {
  const guests = storedOutbox({ id: guestId, platform });
  const moving = (await guests.read()).filter(isMoving);
  if (moving.length === 0) return;

  await heirs.change((entries) => [
    ...entries,
    ...moving
      .filter(({ action }) => !entries.some((entry) => entry.action.id === action.id))
      .map((entry, index) => ({ ...entry, order: nextOrder(entries) + index })),
  ]);
  const movedIds = moving.map(({ action }) => action.id);
  await guests.change((entries) => entries.filter(({ action }) => !movedIds.includes(action.id)));
}
