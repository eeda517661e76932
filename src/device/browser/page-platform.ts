import type { Live } from '../device';
import { cell } from '../live';
import type { PagePlatform, TabMessage } from '../platform';
import { watchStartup } from './startup';
import { hasWebLocks, OUTBOX_SYNC_TAG, TAB_CHANNEL, webPlatform } from './web-platform';

interface SyncingRegistration extends ServiceWorkerRegistration {
  sync?: { register(tag: string): Promise<void> };
}

export function pagePlatform(): PagePlatform {
  const channel = new BroadcastChannel(TAB_CHANNEL);
  let hasAskedToPersist = false;

  return {
    ...webPlatform(channel),
    ...watchStartup(),
    hearTabs(listener) {
      channel.addEventListener('message', ({ data }: MessageEvent<TabMessage>) => listener(data));
    },
    async lead(name, signal, work) {
      if (!hasWebLocks()) return work();
      await navigator.locks.request(name, { signal }, work).catch((error: unknown) => {
        if (!signal.aborted) throw error;
      });
    },
    isVisible: following(document, ['visibilitychange'], () => !document.hidden),
    hasNetwork: following(window, ['online', 'offline'], () => navigator.onLine),
    protectOutbox() {
      // Either may be missing or declined. The page's own retries remain.
      if (!hasAskedToPersist) navigator.storage?.persist?.().catch(() => undefined);
      hasAskedToPersist = true;
      navigator.serviceWorker?.ready
        .then(({ sync }: SyncingRegistration) => sync?.register(OUTBOX_SYNC_TAG))
        .catch(() => undefined);
    },
    async freeBytes() {
      const { quota, usage = 0 } = (await navigator.storage?.estimate?.()) ?? {};
      return quota === undefined ? null : quota - usage;
    },
    leaveFor: (url) => location.assign(url),
  };
}

function following(target: EventTarget, events: string[], read: () => boolean): Live<boolean> {
  const value = cell(read());
  for (const event of events) target.addEventListener(event, () => value.set(read()));
  return value;
}
