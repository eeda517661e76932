import { cacheNames } from 'workbox-core';
import { PrecacheController, PrecacheRoute } from 'workbox-precaching';
import { NavigationRoute, registerRoute } from 'workbox-routing';
import type { WorkerScope } from './scope';

const EARLIER_RELEASES = 'earlier-releases';
const MAX_EARLIER_FILES = 400;
const NOT_A_SCREEN = /^\/(api|sync|media|assets|cap|open311)(\/|\?|$)|^[^?]*\.\w{1,11}(\?|$)/;

/** Serves the whole app from the device. A new release takes over only when a page asks it to. */
export function serveRelease(scope: WorkerScope, files: WorkerScope['__WB_MANIFEST']): void {
  const precache = new PrecacheController();
  precache.addToCacheList(files);

  scope.addEventListener('install', (event) => void precache.install(event));
  scope.addEventListener('message', ({ data }) => {
    if (data?.type === 'SKIP_WAITING') void scope.skipWaiting();
  });
  scope.addEventListener('activate', (event) => {
    event.waitUntil(
      keepForOpenTabs(scope, precache)
        .then(() => precache.activate(event))
        .finally(() => scope.clients.claim()),
    );
  });

  registerRoute(new PrecacheRoute(precache));
  registerRoute(
    new NavigationRoute(precache.createHandlerBoundToURL('/index.html'), {
      denylist: [NOT_A_SCREEN],
    }),
  );
  registerRoute(
    ({ sameOrigin, url }) => sameOrigin && url.pathname.startsWith('/assets/'),
    async ({ request }) =>
      (await caches.match(request, { cacheName: EARLIER_RELEASES, ignoreVary: true })) ??
      fetch(request),
  );
}

/** A tab that still runs an earlier release will ask for chunks that the server no longer has. */
async function keepForOpenTabs(scope: WorkerScope, precache: PrecacheController): Promise<void> {
  if ((await scope.clients.matchAll()).length === 0) {
    await caches.delete(EARLIER_RELEASES);
    return;
  }

  const installed = await caches.open(cacheNames.precache);
  const earlier = await caches.open(EARLIER_RELEASES);
  for (const request of await installed.keys()) {
    const isOutgoing = request.url.includes('/assets/') && !precache.getCacheKeyForURL(request.url);
    const response = isOutgoing && (await installed.match(request));
    if (response) await earlier.put(request, response);
  }
  for (const request of (await earlier.keys()).slice(0, -MAX_EARLIER_FILES)) {
    await earlier.delete(request);
  }
}
