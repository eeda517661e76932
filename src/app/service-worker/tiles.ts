import { ExpirationPlugin } from 'workbox-expiration';
import { registerRoute } from 'workbox-routing';
import { CacheFirst } from 'workbox-strategies';

const MAX_TILES = 1_000;
const MAX_AGE_SECONDS = 30 * 24 * 60 * 60;

/** Tile servers forbid bulk download, so a tile is kept only once someone has looked at it. */
export function cacheViewedTiles(): void {
  const tiles = new CacheFirst({
    cacheName: 'tiles',
    // An opaque reply might be an error, and counts as megabytes against the quota.
    fetchOptions: { mode: 'cors', credentials: 'omit', referrerPolicy: 'origin' },
    matchOptions: { ignoreVary: true },
    plugins: [
      new ExpirationPlugin({
        maxEntries: MAX_TILES,
        maxAgeSeconds: MAX_AGE_SECONDS,
        purgeOnQuotaError: true,
      }),
    ],
  });

  registerRoute(
    ({ sameOrigin, request }) => !sameOrigin && request.destination === 'image',
    // A provider that allows no cross-origin reading is shown, and not kept.
    (options) => tiles.handle(options).catch(() => fetch(options.request)),
  );
}
