import { TOWN_FEED } from '../../domain/feeds/feed-names';
import { recordKey } from '../../domain/records/records';
import type { Basemap } from '../../domain/streets/basemap';
import { TOWN, type Town } from '../../domain/town/town';
import type { Live } from '../device';
import { cell, whileWatched, type Emitter } from '../live';
import { coalesced } from '../turns';
import type { FeedSet } from './feed-set';

const HASH_KEY = 'basemap/hash';
const MAP_KEY = 'basemap/json';

export interface TownMap {
  current: Live<Basemap | null>;
  /** Downloads the map that the town names now, unless it is here already. */
  keep(): Promise<void>;
}

export function openTownMap(feeds: FeedSet, changes: Emitter): TownMap {
  const { connection, platform } = feeds.owner;
  const { shelf } = platform;
  const map = cell<Basemap | null>(null);
  let isWanted = false;
  let shownHash: string | undefined;

  function namedHash(): string | undefined {
    const town = feeds.copyOf(TOWN_FEED).documents().get(recordKey(TOWN, 'this'));
    return (town as Town | undefined)?.basemap?.hash;
  }

  function show(hash: string, basemap: Basemap): void {
    shownHash = hash;
    map.set(basemap);
  }

  const keep = coalesced(async () => {
    const storedHash = await shelf.read<string>(HASH_KEY);
    if (isWanted && storedHash && storedHash !== shownHash) {
      const json = await shelf.read<string>(MAP_KEY);
      if (json) show(storedHash, JSON.parse(json) as Basemap);
    }

    const hash = namedHash();
    if (!hash || hash === storedHash) return;
    const basemap = await connection.json<Basemap>(`/media/basemap/${hash}`);
    if (isWanted) show(hash, basemap);
    await shelf.write(MAP_KEY, JSON.stringify(basemap));
    await shelf.write(HASH_KEY, hash);
  });

  function follow(): () => void {
    let hash = namedHash();
    isWanted = true;
    keep().catch(platform.reportFault);
    return changes.subscribe(() => {
      if (hash === namedHash()) return;
      hash = namedHash();
      keep().catch(platform.reportFault);
    });
  }

  return { current: whileWatched(map, follow), keep };
}
