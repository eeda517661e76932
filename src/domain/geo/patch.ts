import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import type { Polygon } from 'geojson';
import { decodeShape } from '../zones/zone';
import type { Area, Circle } from './area';
import { inBands } from './bands';
import { distanceMeters, METERS_PER_DEGREE, wrapLongitude, type Position } from './position';

/** Unlike `Bounds`, west never exceeds east: longitudes run on past the 180th meridian. */
export type Box = [west: number, south: number, east: number, north: number];

export interface PolygonPatch {
  box: Box;
  /** In the longitudes of the box. Decoded when first asked for. */
  polygon(): Polygon;
  /** The same along that latitude, with fewer points. */
  polygonAt(lat: number): Polygon;
}

/** One polygon or circle of an area. */
export type Patch = PolygonPatch | { box: Box; circle: Circle };

type Ring = number[][];

export function patchesOf({ shape, circles }: Area): Patch[] {
  return [
    ...shape.flatMap(polygonPatch),
    ...circles.map((circle) => ({ circle, box: boxAround(circle.centre, circle.radiusMeters) })),
  ];
}

/** The edge counts as inside. */
export function holds(patch: Patch, position: Position): boolean {
  const [west, south, east, north] = patch.box;
  if (position.lat < south || position.lat > north) return false;
  if ('circle' in patch) {
    return distanceMeters(patch.circle.centre, position) <= patch.circle.radiusMeters;
  }

  const lon = longitudeNear(position.lon, (west + east) / 2);
  return (
    lon >= west &&
    lon <= east &&
    booleanPointInPolygon([lon, position.lat], patch.polygonAt(position.lat))
  );
}

/** Contains everything within that distance, at any latitude. */
export function boxAround({ lat, lon }: Position, meters: number): Box {
  const middle = wrapLongitude(lon);
  const height = meters / METERS_PER_DEGREE;
  const width = Math.min(180, meters / leastMetersPerDegreeEast(lat, meters));
  return [middle - width, lat - height, middle + width, lat + height];
}

/** A degree of longitude is nowhere shorter within that distance of the latitude. Never zero. */
export function leastMetersPerDegreeEast(lat: number, withinMeters: number): number {
  const farthest = Math.min(90, Math.abs(lat) + withinMeters / METERS_PER_DEGREE);
  return METERS_PER_DEGREE * Math.cos((farthest * Math.PI) / 180);
}

/** The same meridian, written within 180 degrees of the other. */
export function longitudeNear(lon: number, other: number): number {
  return Math.abs(other - lon) <= 180 ? lon : lon + 360 * Math.round((other - lon) / 360);
}

function polygonPatch(encoded: string[]): PolygonPatch[] {
  const [outline] = decodeRings(encoded.slice(0, 1));
  if (!outline) return [];

  const box = boxOf(outline);
  let decoded: Polygon | undefined;
  let banded: PolygonPatch['polygonAt'] | undefined;
  const decode = (): Polygon => ({
    type: 'Polygon',
    coordinates: decodeRings(encoded).map((ring, index) => (index ? movedInto(box, ring) : ring)),
  });
  const polygon = () => (decoded ??= decode());
  return [
    { box, polygon, polygonAt: (lat) => (banded ??= inBands(polygon(), box[1], box[3]))(lat) },
  ];
}

function decodeRings(encoded: string[]): Ring[] {
  const [rings = []] = decodeShape([encoded]).coordinates;
  return rings.filter((ring) => ring.length >= 3).map(unbroken);
}

/** Closed, and with no jump at the 180th meridian. A ring that goes round a pole takes it in. */
function unbroken(ring: Ring): Ring {
  const [firstLon = 0, firstLat = 0] = ring[0] ?? [];
  let last = firstLon;
  const points = ring.map(([lon = 0, lat = 0]) => [(last = longitudeNear(lon, last)), lat]);

  const endLon = longitudeNear(firstLon, last);
  if (last !== endLon || ring[ring.length - 1]?.[1] !== firstLat) points.push([endLon, firstLat]);
  if (endLon === firstLon) return points;

  const pole = firstLat < 0 ? -90 : 90;
  return [...points, [endLon, pole], [firstLon, pole], [firstLon, firstLat]];
}

function movedInto([west, , east]: Box, hole: Ring): Ring {
  const [holeWest, , holeEast] = boxOf(hole);
  const shift = 360 * Math.round((west + east - holeWest - holeEast) / 720);
  return shift === 0 ? hole : hole.map(([lon = 0, lat = 0]) => [lon + shift, lat]);
}

function boxOf(ring: Ring): Box {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [lon = 0, lat = 0] of ring) {
    west = Math.min(west, lon);
    south = Math.min(south, lat);
    east = Math.max(east, lon);
    north = Math.max(north, lat);
  }
  return [west, south, east, north];
}
