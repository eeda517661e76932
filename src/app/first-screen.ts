import type { Device, FeedState, Live } from '../device/device';
import { pause } from '../device/turns';
import { TOWN_FEED } from '../domain/feeds/feed-names';
import { TOWN } from '../domain/town/town';

const PATIENCE_MS = 500;

/**
 * The first screen's data is usually a moment away: on disk, or fetched by the early script. Waiting
 * for it spares a slow phone from drawing that screen once empty, and again for each feed.
 */
export function whenFirstScreenHasData({ feeds }: Device, path: string): Promise<unknown> {
  async function townAndAreas(): Promise<void> {
    const { items } = await whenLoaded(feeds.areas);
    const areas = ['/', '/nearby'].includes(path) ? items.filter(({ isHeld }) => isHeld) : [];
    await whenLoaded(feeds.watch([TOWN_FEED, ...areas.map(({ feed }) => feed)], TOWN));
  }
  return Promise.race([townAndAreas(), pause(PATIENCE_MS)]);
}

async function whenLoaded<T>(live: Live<FeedState<T>>): Promise<FeedState<T>> {
  let stop = (): void => undefined;
  await new Promise<void>((resolve) => {
    const check = () => live.get().status !== 'loading' && resolve();
    stop = live.subscribe(check);
    check();
  });
  stop();
  return live.get();
}
