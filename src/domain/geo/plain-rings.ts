import { boxAround } from './box-around';
import type { Area } from './area';
import { groundOf, middleOf, polygonsOnEarth, polygonsWithin } from './ground';
import { polygonsOf, positionsOf, signedSize, type Ring } from './plane';
import type { Position } from './position';

/**
 * The area's polygons as closed rings without holes, on the same ground. None crosses the 180th
 * meridian. A polygon is cut from north to south through its holes.
 */
export function plainRings({ shape }: Area): Position[][] {
  const polygons = polygonsOf(shape);
  const ground = groundOf(polygons, middleOf({ polygons, circles: [] }));
  return polygonsOnEarth(ground).flatMap(withoutHoles).map(positionsOf);
}

function withoutHoles(polygon: Ring[]): Ring[] {
  const loops = polygon.flatMap(loopsOf);
  const cuts = loops
    .filter((loop) => signedSize(loop) < 0)
    .map(boxAround)
    // No cut fits through a hole that is one unit wide, and nobody can stand in it.
    .filter(([left, , right]) => right - left > 1)
    .map(([left, , right]) => Math.round((left + right) / 2))
    .sort((a, b) => a - b);

  const cut = cuts[Math.floor(cuts.length / 2)];
  if (cut === undefined) return loops.filter((loop) => signedSize(loop) > 0);

  const [left, bottom, right, top] = boxAround(polygon.flat());
  return [
    ...polygonsWithin(polygon, [left - 1, bottom - 1, cut, top + 1]),
    ...polygonsWithin(polygon, [cut, bottom - 1, right + 1, top + 1]),
  ].flatMap(withoutHoles);
}

/** A ring that comes back to one of its corners is several loops, and some may be holes. */
function loopsOf(ring: Ring): Ring[] {
  const loops: Ring[] = [];
  const open: Ring = [];
  const places = new Map<string, number>();
  const keyOf = ({ x, y }: Ring[number]): string => `${x},${y}`;

  for (const point of ring) {
    const place = places.get(keyOf(point));
    if (place !== undefined) {
      const loop = open.splice(place);
      for (const passed of loop) places.delete(keyOf(passed));
      loops.push(loop);
    }
    places.set(keyOf(point), open.push(point) - 1);
  }
  return [...loops, open];
}
