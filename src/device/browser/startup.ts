import type { Platform } from '../platform';
import { earlyReplies } from './early-replies';
import { serverUrl } from './server-url';

/** Startup is over at the first idle moment after no data has been on its way for this long. */
const QUIET_MS = 700;
/** Or after this long, on a page that never rests. */
const LIMIT_MS = 10_000;

/** A `fetch` that takes the early script's replies, and tells when the first screen has its data. */
export function watchStartup(): Pick<Platform, 'fetch' | 'afterStartup'> {
  const early = earlyReplies();
  let finish!: () => void;
  const afterStartup = new Promise<void>((resolve) => (finish = resolve));
  let pendingCount = 0;
  let quiet: ReturnType<typeof setTimeout> | undefined;

  function finishWhenIdle(): void {
    // Safari has no idle callbacks.
    if ('requestIdleCallback' in globalThis && !document.hidden)
      requestIdleCallback(() => pendingCount === 0 && finish());
    else finish();
  }

  setTimeout(finish, LIMIT_MS);
  // A reply that nobody has taken by then would be stale.
  void afterStartup.then(() => early.clear());

  return {
    afterStartup,
    async fetch(path, init) {
      const reply = early.get(path) ?? fetch(serverUrl(path), init);
      early.delete(path);
      clearTimeout(quiet);
      pendingCount++;
      try {
        return await reply;
      } finally {
        if (--pendingCount === 0) quiet = setTimeout(finishWhenIdle, QUIET_MS);
      }
    },
  };
}
