import { area } from '@turf/area';
import { simplify } from '@turf/simplify';
import type { Position as Coordinates } from 'geojson';
import { boundsAround, type Bounds } from '../geo/position';
import { Refused } from '../refusals/refusal';
import { decodeShape, encodeShape, type Shape, type Zone } from './zone';

/** About ten metres, and no point moves further: right for drawing, never for routing. */
export const OUTLINE_TOLERANCE_DEGREES = 0.0001;

export function ringBounds(ring: readonly Coordinates[]): Bounds {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [lon = 0, lat = 0] of ring) {
    [west, east] = [Math.min(west, lon), Math.max(east, lon)];
    [south, north] = [Math.min(south, lat), Math.max(north, lat)];
  }
  return [west, south, east, north];
}

function isSoundRing(ring: Coordinates[]): boolean {
  const [west, south, east, north] = ringBounds(ring);
  const isClosed = ring.length >= 4 && String(ring[0]) === String(ring.at(-1));
  return isClosed && west >= -180 && east <= 180 && south >= -90 && north <= 90;
}

export function measureZone(id: string, name: string, shape: Shape): Zone {
  const geometry = decodeShape(shape);
  const bounds = boundsAround(geometry.coordinates.map(([outer = []]) => ringBounds(outer)));
  if (!bounds || !geometry.coordinates.flat().every(isSoundRing)) {
    throw new Refused('zone_shape_broken', { name });
  }
  return { id, name, shape, bounds, areaSquareMeters: area(geometry) };
}

/** A shape light enough for every phone to hold. */
export function outlineOf(shape: Shape): Shape {
  const coordinates = decodeShape(shape).coordinates.map((rings) => rings.map(simplifyRing));
  return encodeShape({ type: 'MultiPolygon', coordinates });
}

function simplifyRing(ring: Coordinates[]): Coordinates[] {
  // As a line, since Turf throws on a polygon whose ring collapses.
  const { coordinates } = simplify(
    { type: 'LineString' as const, coordinates: ring },
    { tolerance: OUTLINE_TOLERANCE_DEGREES, highQuality: true },
  );
  return coordinates.length >= 4 ? coordinates : ring;
}
