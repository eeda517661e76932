import type { Live } from '../device';
import { derived } from '../live';
import type { PagePlatform } from '../platform';

/** The same platform, which has no network for as long as the outage is on. */
export function withOutage(platform: PagePlatform, outage: Live<boolean>): PagePlatform {
  return {
    ...platform,
    fetch: (path, init) =>
      outage.get() ? Promise.reject(new TypeError('No signal')) : platform.fetch(path, init),
    hasNetwork: derived(
      [platform.hasNetwork, outage],
      () => [platform.hasNetwork.get() && !outage.get()],
      ([hasNetwork]) => hasNetwork,
    ),
    // Background Sync would send over the real network.
    protectOutbox: () => void (outage.get() || platform.protectOutbox()),
  };
}
