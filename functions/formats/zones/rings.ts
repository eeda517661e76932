import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';

export type Corner = [x: number, y: number];
export type Ring = Corner[];

/** An outline, then its holes. */
export type Rings = Ring[];

export function closed(ring: Ring): Ring {
  const [first, last] = [ring[0], ring.at(-1)];
  return !first || (first[0] === last?.[0] && first[1] === last[1]) ? ring : [...ring, first];
}

/** Whether the corners do not all lie on one line. */
export function enclosesArea(ring: Ring): boolean {
  const [x0, y0] = ring[0] ?? [0, 0];
  const [x1, y1] = ring.find(([x, y]) => x !== x0 || y !== y0) ?? [x0, y0];
  return ring.some(([x, y]) => (x1 - x0) * (y - y0) !== (y1 - y0) * (x - x0));
}

/** Sorts loose rings into outlines and holes by what contains what. Files often get winding wrong. */
export function nestRings(loose: Ring[]): Rings[] {
  const largestFirst = loose
    .map(closed)
    .filter(enclosesArea)
    .map((ring) => ({
      ring,
      bbox: boxOf(ring),
      size: sizeOf(ring),
      isHole: false,
      holes: [] as Ring[],
    }))
    .sort((a, b) => b.size - a.size);

  const placed: typeof largestFirst = [];
  for (const each of largestFirst) {
    const around = placed.findLast(
      (other) => boxHolds(other.bbox, each.bbox) && liesWithin(each.ring, other.ring),
    );
    each.isHole = around !== undefined && !around.isHole;
    if (each.isHole) around?.holes.push(each.ring);
    placed.push(each);
  }
  return placed.filter(({ isHole }) => !isHole).map(({ ring, holes }) => [ring, ...holes]);
}

type Box = [west: number, south: number, east: number, north: number];

function boxOf(ring: Ring): Box {
  return ring.reduce<Box>(
    ([west, south, east, north], [x, y]) => [
      Math.min(west, x),
      Math.min(south, y),
      Math.max(east, x),
      Math.max(north, y),
    ],
    [Infinity, Infinity, -Infinity, -Infinity],
  );
}

function boxHolds(outer: Box, inner: Box): boolean {
  return (
    outer[0] <= inner[0] && outer[1] <= inner[1] && outer[2] >= inner[2] && outer[3] >= inner[3]
  );
}

function sizeOf(ring: Ring): number {
  const twiceSigned = ring.reduce((sum, [x, y], i) => {
    const [previousX, previousY] = ring[i - 1] ?? [x, y];
    return sum + (x - previousX) * (y + previousY);
  }, 0);
  return Math.abs(twiceSigned) / 2;
}

/** Rings may touch, so the first corner that is not on the other ring decides. */
function liesWithin(inner: Ring, outer: Ring): boolean {
  const polygon = { type: 'Polygon' as const, coordinates: [outer] };
  for (const corner of inner) {
    if (!booleanPointInPolygon(corner, polygon)) return false;
    if (booleanPointInPolygon(corner, polygon, { ignoreBoundary: true })) return true;
  }
  return false;
}
