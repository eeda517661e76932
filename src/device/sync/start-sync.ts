import { MINUTE_MS } from '../../domain/actions/clock';
import { isPublicFeed } from '../../domain/feeds/feed-names';
import type { UrgentDoc } from '../../domain/feeds/sync-protocol';
import type { Account } from '../accounts/account';
import type { CurrentAccount } from '../accounts/current-account';
import { clearAfterDeparted } from '../accounts/handover';
import type { Areas } from '../feeds/areas';
import type { FeedSet } from '../feeds/feed-set';
import type { Emitter } from '../live';
import { followNudges } from '../network/nudges';
import { isUnfinished } from '../outbox/entry';
import { collectOwnPhotos } from '../photos/own-photos';
import type { PagePlatform, TabMessage } from '../platform';
import { keptPhotoHashes, photoHashesIn } from '../storage/keeping';
import type { Pulls } from './pulls';

/** For what no nudge announces, and for proxies that swallow the stream. */
const ROUND_EVERY_MS = 5 * MINUTE_MS;

export interface SyncParts {
  platform: PagePlatform;
  current: CurrentAccount;
  shared: FeedSet;
  areas: Areas;
  pulls: Pulls;
  changes: Emitter;
  signal: AbortSignal;
  onUrgent(doc: UrgentDoc): void;
}

/** Syncs on every occasion until the signal aborts. Returns a function that syncs at once. */
export function startSync(parts: SyncParts): () => Promise<void> {
  const { platform, current, shared, areas, pulls, changes, signal } = parts;
  const { isVisible, hasNetwork, reportFault } = platform;
  let listening = new AbortController();

  async function syncNow(): Promise<void> {
    const account = current.get();
    await Promise.all([account.deliver(), pulls.all()]);
    account.holdPhotos();
  }

  async function hear(message: TabMessage): Promise<void> {
    if (signal.aborted) return;
    const account = current.get();
    switch (message.type) {
      case 'sign-in':
        return current.refresh();
      case 'areas':
        return areas.refresh();
      case 'connected':
        return syncNow();
      case 'nudge':
        return pulls.hearNudge(message.feeds);
      case 'urgent':
        return parts.onUrgent(message.doc);
      case 'feed':
        return (isPublicFeed(message.feed) ? shared : account.feeds).refresh(message.feed);
      case 'outbox':
        return message.ownerId === account.owner.id ? account.refresh() : undefined;
    }
  }

  /** Only a visible tab holds the stream: a phone may freeze any other, lock and all. */
  function listenAnew(): void {
    listening.abort();
    listening = new AbortController();
    if (!isVisible.get() || !hasNetwork.get() || signal.aborted) return;

    const until = listening.signal;
    const { id, connection } = current.get().owner;
    const follow = () =>
      followNudges(connection, until, (message) => {
        platform.tellTabs(message);
        hear(message).catch(reportFault);
      });
    platform.afterStartup
      .then(() => platform.lead(`${id}-nudges`, until, follow))
      .catch(reportFault);
  }

  async function wake(): Promise<void> {
    listenAnew();
    // A frozen tab hears nothing of what the others did.
    await current.refresh();
    await Promise.all([current.get().refresh(), shared.refresh(), areas.refresh()]);
    await syncNow();
  }

  function onConditionsChange(): void {
    if (isVisible.get() && hasNetwork.get()) return void wake().catch(reportFault);
    listenAnew();
    if (hasNetwork.get()) void current.get().deliver();
    if (current.get().entries().some(isUnfinished)) platform.protectOutbox();
  }

  let audience: string | undefined;
  function onAccountChange(): void {
    if (audience === audienceOf(current.get())) return;
    audience = audienceOf(current.get());
    listenAnew();
    void syncNow();
    if (current.get().entries().some(isUnfinished)) platform.protectOutbox();
  }

  const rounds = setInterval(() => isVisible.get() && void syncNow(), ROUND_EVERY_MS);
  const stops = [
    isVisible.subscribe(onConditionsChange),
    hasNetwork.subscribe(onConditionsChange),
    changes.subscribe(onAccountChange),
    () => clearInterval(rounds),
    () => listening.abort(),
    () => current.get().close(),
  ];
  signal.addEventListener('abort', () => stops.forEach((stop) => stop()));
  platform.hearTabs((message) => void hear(message).catch(reportFault));
  platform.afterStartup.then(() => tidy(current.get())).catch(reportFault);
  onAccountChange();
  return syncNow;
}

/** The server decides what a stream may hear when it connects. */
function audienceOf({ owner, token, profile, isExpired }: Account): string {
  const { role, organisationId, limits } = profile() ?? {};
  return [owner.id, token, isExpired(), role, organisationId, limits?.id].join(' ');
}

async function tidy({ owner, outbox }: Account): Promise<void> {
  await clearAfterDeparted(owner.platform);
  const waiting = (await outbox.read()).flatMap(({ action }) => photoHashesIn(action.payload));
  await collectOwnPhotos(owner, new Set([...waiting, ...(await keptPhotoHashes(owner))]));
}
