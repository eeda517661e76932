import { distance } from '@turf/distance';

/** WGS 84 degrees. */
export interface Position {
  lat: number;
  lon: number;
}

/** West, south, east, north, in WGS 84 degrees. West exceeds east across the 180th meridian. */
export type Bounds = [west: number, south: number, east: number, north: number];

export const METERS_PER_DEGREE = 111_195;

export function distanceMeters(from: Position, to: Position): number {
  return distance([from.lon, from.lat], [to.lon, to.lat], { units: 'meters' });
}

/** Brings a longitude into [-180, 180). */
export function wrapLongitude(lon: number): number {
  return lon >= -180 && lon < 180 ? lon : ((((lon + 180) % 360) + 360) % 360) - 180;
}

/** Moves a position by a short way, treating the ground as flat. */
export function offsetBy(from: Position, eastMeters: number, northMeters: number): Position {
  const metersPerDegreeEast = METERS_PER_DEGREE * Math.cos((from.lat * Math.PI) / 180);
  return {
    lat: from.lat + northMeters / METERS_PER_DEGREE,
    lon: wrapLongitude(from.lon + eastMeters / metersPerDegreeEast),
  };
}

export function centreOf([west, south, east, north]: Bounds): Position {
  const width = east >= west ? east - west : east - west + 360;
  return { lat: (south + north) / 2, lon: wrapLongitude(west + width / 2) };
}

/** The smallest bounds around all the parts, which may reach across the 180th meridian. */
export function boundsAround(parts: readonly Bounds[]): Bounds | null {
  const spans = parts
    .map(([west, , east]) => ({ west, east: east >= west ? east : east + 360 }))
    .sort((a, b) => a.west - b.west);
  const first = spans[0];
  if (!first) return null;

  // The answer is everything but the widest band of longitude that no part touches.
  const farthestEast = spans.reduce((most, span) => Math.max(most, span.east), -Infinity);
  let gap = { width: first.west + 360 - farthestEast, west: first.west, east: farthestEast };
  let reached = Math.max(first.east, farthestEast - 360);
  for (const span of spans) {
    if (span.west - reached > gap.width) {
      gap = { width: span.west - reached, west: span.west, east: reached };
    }
    reached = Math.max(reached, span.east);
  }

  if (gap.width <= 0) gap = { width: 0, west: -180, east: 180 };

  return [
    gap.west,
    parts.reduce((least, part) => Math.min(least, part[1]), 90),
    gap.east > 180 ? gap.east - 360 : gap.east,
    parts.reduce((most, part) => Math.max(most, part[3]), -90),
  ];
}
