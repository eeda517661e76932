import type { Position } from '../../../src/domain/geo/position';

export interface NodePositions {
  /** Ignores a node that was not asked for, or that lies nowhere on earth. */
  remember(id: number, position: Position): void;
  find(id: number): Position | undefined;
}

const MISSING = 2 ** 31 - 1;

/** Holds only the nodes that the given ways use, in 16 bytes each. A Map would take five times that. */
export function createNodePositions(nodeIdLists: readonly number[][]): NodePositions {
  const ids = sortedIds(nodeIdLists);
  const lats = new Int32Array(ids.length).fill(MISSING);
  const lons = new Int32Array(ids.length);

  function indexOf(id: number): number {
    let [low, high] = [0, ids.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((ids[middle] as number) < id) low = middle + 1;
      else high = middle;
    }
    return ids[low] === id ? low : -1;
  }

  return {
    remember(id, position) {
      const index = indexOf(id);
      if (index < 0 || !isOnEarth(position)) return;
      lats[index] = Math.round(position.lat * 1e7);
      lons[index] = Math.round(position.lon * 1e7);
    },
    find(id) {
      const index = indexOf(id);
      const lat = lats[index] ?? MISSING;
      return lat === MISSING ? undefined : { lat: lat / 1e7, lon: (lons[index] ?? 0) / 1e7 };
    },
  };
}

export function isOnEarth({ lat, lon }: Position): boolean {
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
}

function sortedIds(lists: readonly number[][]): Float64Array {
  const ids = new Float64Array(lists.reduce((count, list) => count + list.length, 0));
  let at = 0;
  for (const list of lists) {
    ids.set(list, at);
    at += list.length;
  }
  return ids.sort();
}
