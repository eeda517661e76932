// Nothing from /api, /sync or /media passes through a cache here: that data has an owner, and the
// device keeps it for each account apart.
import { OUTBOX_SYNC_TAG, TAB_CHANNEL, webPlatform } from '../../device/browser/web-platform';
import { deliverInBackground } from '../../device/sync/in-background';
import { hearPushes } from './push';
import { PUSH_READERS } from './push-readers';
import { serveRelease } from './release';
import type { WorkerScope } from './scope';
import { cacheViewedTiles } from './tiles';

declare const self: WorkerScope;

const platform = webPlatform(new BroadcastChannel(TAB_CHANNEL));

serveRelease(self, self.__WB_MANIFEST);
cacheViewedTiles();
hearPushes(self, platform, PUSH_READERS);

self.addEventListener('sync', (event) => {
  if (event.tag === OUTBOX_SYNC_TAG) event.waitUntil(deliverInBackground(platform));
});
