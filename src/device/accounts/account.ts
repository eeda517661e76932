import type { Actor, Profile } from '../../domain/accounts/roles';
import { openFeedSet, type FeedSet } from '../feeds/feed-set';
import { connect } from '../network/connection';
import { deliverOutbox } from '../outbox/deliver';
import type { Entry } from '../outbox/entry';
import { sendUrgent } from '../outbox/send-urgent';
import { storedOutbox, type StoredOutbox } from '../outbox/stored-outbox';
import { GUEST, type Owner } from '../owner';
import { holdPhotos, type CasePhotoIds } from '../photos/seen-photos';
import type { Platform } from '../platform';
import { persevere } from '../sync/persevere';
import { enrolGuest, linkGuests, sendableAsGuest } from './anonymous';
import { ownerIdOf, tokenOf, type SignInRecord } from './sign-in-record';

const URGENT_RETRY_MS = 3_000;

/** One person's side of the device, or a guest's, for as long as one sign-in lasts. */
export interface Account {
  owner: Owner;
  token: string | null;
  /** Aborts when someone else takes over. */
  signal: AbortSignal;
  feeds: FeedSet;
  outbox: StoredOutbox;
  profile(): Profile | null;
  /** Set for a guest whose first send has made them an account. */
  anonymousId: string | undefined;
  /** Who the server takes them for. */
  actor(): Actor | null;
  isExpired(): boolean;
  /** Has an account that is still known to the server. */
  maySend(): boolean;
  entries(): readonly Entry[];
  /** Takes in a later record of the same sign-in. */
  follow(record: SignInRecord): void;
  /** Takes in what another tab did to the outbox. */
  refresh(): Promise<void>;
  /** Tries now, and goes on trying with back-off. Never rejects. */
  deliver(): Promise<void>;
  /** Without a list, fetches what is still missing of the last one. */
  holdPhotos(photos?: readonly CasePhotoIds[]): void;
  /** Runs work that a reload or a change of person must wait for. */
  write<T>(work: () => Promise<T>): Promise<T>;
  written(): Promise<void>;
  close(): void;
}

export interface AccountEvents {
  onChange(): void;
  onReach(isReached: boolean): void;
  onExpired(token: string | null): void;
  /** The guest has just been given an anonymous account. */
  onEnrolled(): void;
}

export function openAccount(
  platform: Platform,
  first: SignInRecord,
  { onChange, onReach, onExpired, onEnrolled }: AccountEvents,
): Account {
  const closing = new AbortController();
  const { signal } = closing;
  const token = tokenOf(first);
  const writes = new Set<Promise<unknown>>();
  let record = first;
  let entries: readonly Entry[] = [];
  let heldPhotos: readonly CasePhotoIds[] | undefined;

  const maySend = () => token !== null && !record.isExpired;
  const connection = connect(platform, {
    readToken: () => (maySend() ? token : null),
    signal,
    onReach,
    onExpired: () => onExpired(token),
  });
  const owner = { id: ownerIdOf(first), connection, platform };
  const feeds = openFeedSet(owner, onChange);
  const outbox = storedOutbox(owner, showEntries);
  const sendable = first.credentials ? outbox : sendableAsGuest(outbox);

  function showEntries(next: readonly Entry[]): void {
    entries = next;
    onChange();
  }

  const fetchHeldPhotos = persevere(platform, signal, async () => {
    await platform.afterStartup;
    if (heldPhotos && maySend()) await holdPhotos(owner, heldPhotos);
    return true;
  });

  async function deliverUrgent(): Promise<boolean> {
    if (maySend()) await sendUrgent(owner, sendable);
    return true;
  }
  const retryUrgent = persevere(platform, signal, deliverUrgent, URGENT_RETRY_MS);
  const deliverAll = persevere(platform, signal, async () => {
    if (token === null && (await enrolGuest(owner, outbox))) onEnrolled();
    return !maySend() || deliverOutbox(feeds, sendable);
  });
  const takeOverAnonymous = persevere(
    platform,
    signal,
    async () => !maySend() || linkGuests(owner, outbox),
  );

  return {
    owner,
    token,
    signal,
    feeds,
    outbox,
    profile: () => record.credentials?.profile ?? null,
    actor: () =>
      record.credentials?.profile ??
      (first.anonymous ? { ...GUEST, id: first.anonymous.id } : null),
    anonymousId: first.anonymous?.id,
    isExpired: () => record.isExpired,
    maySend,
    entries: () => entries,
    follow(next) {
      record = next;
    },
    async refresh() {
      // Feeds first, so that an entry does not vanish before its effect shows.
      await feeds.refresh();
      showEntries(await outbox.read());
    },
    async deliver() {
      // Not through `persevere`, where it would wait for an earlier try that hangs.
      await deliverUrgent().catch(() => void retryUrgent());
      await Promise.all([deliverAll(), takeOverAnonymous()]);
    },
    holdPhotos(photos) {
      heldPhotos = photos ?? heldPhotos;
      void fetchHeldPhotos();
    },
    write(work) {
      const result = work();
      writes.add(result);
      return result.finally(() => writes.delete(result));
    },
    async written() {
      while (writes.size > 0) await Promise.allSettled(writes);
    },
    close: () => closing.abort(),
  };
}
