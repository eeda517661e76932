/**
 * The earth as a flat sheet of whole millionths of a degree, which is how shapes are stored. It goes
 * on past the 180th meridian, so that a ring which crosses it stays in one piece.
 */
import { decodeShape, type Shape } from '../zones/zone';
import { boxAround } from './box-around';
import { wrapLongitude, type Bounds, type Position } from './position';

export interface Point {
  x: number;
  y: number;
}

/** The last point joins the first, and no point equals the one before it. */
export type Ring = Point[];

export type Box = [left: number, bottom: number, right: number, top: number];

export const UNITS_PER_DEGREE = 1e6;
export const FULL_TURN = 360 * UNITS_PER_DEGREE;

/** Every edge goes the short way round. */
export function ringOf(positions: readonly Position[]): Ring {
  const ring: Ring = [];
  for (const { lat, lon } of positions) {
    const last = ring.at(-1);
    const x = Math.round(lon * UNITS_PER_DEGREE);
    const point = { x: x + turnsTowards(x, last?.x ?? x), y: Math.round(lat * UNITS_PER_DEGREE) };
    if (!isSamePoint(point, last)) ring.push(point);
  }
  if (ring.length > 1 && isSamePoint(ring[0], ring.at(-1))) ring.pop();
  return ring;
}

/** Closed: the first position comes again at the end. */
export function positionsOf(ring: Ring): Position[] {
  return [...ring, ...ring.slice(0, 1)].map(({ x, y }) => ({
    lat: y / UNITS_PER_DEGREE,
    lon: x / UNITS_PER_DEGREE,
  }));
}

/** Each an outer ring, then its holes. */
export function polygonsOf(shape: Shape): Position[][][] {
  return decodeShape(shape).coordinates.map((rings) =>
    rings.map((ring) => ring.map(([lon = 0, lat = 0]) => ({ lat, lon }))),
  );
}

/** The copy of the ring, whole turns to the east or west, that is nearest to `x`. */
export function movedNear(ring: Ring, x: number): Ring {
  const [left, , right] = boxAround(ring);
  return movedBy(ring, turnsTowards((left + right) / 2, x));
}

export function movedBy(ring: Ring, eastward: number): Ring {
  return eastward === 0 ? ring : ring.map(({ x, y }) => ({ x: x + eastward, y }));
}

export function boundsOfRing(ring: Ring): Bounds {
  const [left, bottom, right, top] = boxAround(ring);
  const [south, north] = [bottom / UNITS_PER_DEGREE, top / UNITS_PER_DEGREE];
  if (right - left >= FULL_TURN) return [-180, south, 180, north];

  const east = right / UNITS_PER_DEGREE;
  return [
    wrapLongitude(left / UNITS_PER_DEGREE),
    south,
    east === 180 ? east : wrapLongitude(east),
    north,
  ];
}

/** Twice the area of the triangle. Positive where `c` is left of the way from `a` to `b`. */
export function sideOf(a: Point, b: Point, c: Point): number {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/** Positive for a ring that runs anticlockwise. */
export function signedSize(ring: Ring): number {
  const [origin = { x: 0, y: 0 }] = ring;
  return ring.reduce((sum, point, i) => sum + sideOf(origin, ring[i - 1] ?? point, point), 0) / 2;
}

export function countPoints(rings: readonly (readonly unknown[])[]): number {
  return rings.reduce((count, ring) => count + ring.length, 0);
}

function turnsTowards(x: number, target: number): number {
  return Math.abs(target - x) > FULL_TURN / 2
    ? FULL_TURN * Math.round((target - x) / FULL_TURN)
    : 0;
}

function isSamePoint(a: Point | undefined, b: Point | undefined): boolean {
  return a?.x === b?.x && a?.y === b?.y;
}
