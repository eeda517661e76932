import {
  centreOf,
  distanceMeters,
  wrapLongitude,
  type Bounds,
  type Position,
} from '../geo/position';

/** A town's map and zones often stop short of its outskirts. */
const OUTSKIRTS_METERS = 1000;

export function isOutsideTown(position: Position, townBounds: Bounds): boolean {
  const [west, south, , north] = townBounds;
  const centre = centreOf(townBounds);
  const halfWidth = Math.abs(wrapLongitude(centre.lon - west));
  const eastward = clamp(wrapLongitude(position.lon - centre.lon), -halfWidth, halfWidth);
  const nearest = { lat: clamp(position.lat, south, north), lon: centre.lon + eastward };
  return distanceMeters(position, nearest) > OUTSKIRTS_METERS;
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}
