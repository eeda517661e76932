import { RECEIPTS } from '../../domain/feeds/feed-doc';
import { INBOX_FEED } from '../../domain/feeds/feed-names';
import type { Receipt } from '../../domain/actions/action';
import { recordKey, type Identified } from '../../domain/records/records';
import type { FeedSet } from '../feeds/feed-set';
import { storedFeedNames } from '../feeds/stored-feed';
import { isFinal, isRefused } from '../network/connection';
import type { Owner } from '../owner';
import { photoHashesIn } from '../storage/keeping';
import { isDelivered, isUnfinished, withReceipt, type Entry } from './entry';
import { sendActions } from './send-actions';
import { urgentAmong } from './send-urgent';
import { changeEntry, type StoredOutbox } from './stored-outbox';
import { uploadPhoto } from './upload-photo';

/** One try at delivering everything. Resolves with whether nothing waits any longer. */
export async function deliverOutbox(feeds: FeedSet, outbox: StoredOutbox): Promise<boolean> {
  const isDone = async () => !(await outbox.read()).some(isUnfinished);
  if (await isDone()) return true;

  await sendOutbox(feeds.owner, outbox);
  await feeds.copyOf(INBOX_FEED).pull();
  await settleOutbox(feeds, outbox);
  return isDone();
}

/** Sends every action that has no receipt, the urgent ones first, and then the photos. */
function sendOutbox(owner: Owner, outbox: StoredOutbox): Promise<void> {
  return owner.platform.lock(`${owner.id}-sending`, async () => {
    const triedIds = new Set<string>();

    for (let isFirstRound = true; ; isFirstRound = false) {
      // Text that was written during an upload goes before the next photo.
      const entries = (await outbox.read()).filter(isUnfinished);
      const unsent = entries.filter((each) => !each.receipt && (isFirstRound || !each.isLogged));
      const urgent = urgentAmong(unsent);
      const ordinary = unsent.filter((each) => !urgent.includes(each));
      for (const group of [urgent, ordinary]) await sendActions(owner, outbox, group);

      const uploads = (await outbox.read()).filter(
        (entry) => needsUpload(entry) && !triedIds.has(entry.action.id),
      );
      const next = uploads.find(({ isUrgent }) => isUrgent) ?? uploads[0];
      if (!next) return;
      triedIds.add(next.action.id);
      await uploadPhotos(owner, outbox, next);
    }
  });
}

/** Reads receipts from the inbox, and clears what is delivered once the feeds show its effect. */
export async function settleOutbox(feeds: FeedSet, outbox: StoredOutbox): Promise<void> {
  const inbox = feeds.copyOf(INBOX_FEED);
  const receiptFor = ({ action, receipt }: Entry) =>
    receipt
      ? undefined
      : (inbox.documents().get(recordKey(RECEIPTS, action.id)) as
          (Receipt & Identified) | undefined);

  if ((await outbox.read()).some(receiptFor)) {
    await outbox.change((entries) =>
      entries.map((entry) => {
        const receipt = receiptFor(entry);
        return receipt ? withReceipt(entry, receipt) : entry;
      }),
    );
  }

  const deliveredIds = (await outbox.read()).filter(isDelivered).map(({ action }) => action.id);
  if (deliveredIds.length === 0) return;
  await pullOwnFeeds(feeds);
  await outbox.change((all) => all.filter(({ action }) => !deliveredIds.includes(action.id)));
}

/** Until there is a receipt, the server is asked again: it may have been restored meanwhile. */
function needsUpload(entry: Entry): boolean {
  const isInDoubt = !entry.arePhotosConfirmed || !entry.receipt;
  return isUnfinished(entry) && isInDoubt && photoHashesIn(entry.action.payload).length > 0;
}

async function uploadPhotos(owner: Owner, outbox: StoredOutbox, { action }: Entry): Promise<void> {
  try {
    for (const hash of photoHashesIn(action.payload)) await uploadPhoto(owner, hash);
    await changeEntry(outbox, action.id, { arePhotosConfirmed: true });
  } catch (error) {
    if (isFinal(error)) return changeEntry(outbox, action.id, { refusal: error.refusal });
    // A photo that trips the server waits for the next try, and holds up no other.
    if (!isRefused(error, 'server_fault')) throw error;
  }
}

async function pullOwnFeeds(feeds: FeedSet): Promise<void> {
  const names = new Set([INBOX_FEED, ...(await storedFeedNames(feeds.owner))]);
  const pulls = [...names].map((feed) =>
    feeds
      .copyOf(feed)
      .pull()
      .catch((error: unknown) => {
        if (!isRefused(error, 'feed_forbidden', 'forbidden')) throw error;
      }),
  );
  await Promise.all(pulls);
}
