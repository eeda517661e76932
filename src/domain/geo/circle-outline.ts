import { destination } from '@turf/destination';
import type { Circle } from './area';
import { wrapLongitude, type Position } from './position';

const CORNERS = 64;

/** Edges cut inside their corners, bend away from a great circle, and are rounded. */
const SPARE_SHARE = 0.005;
const SPARE_METERS = 0.2;

/** A polygon that contains the circle, and is about 1% larger. Not for a circle around a pole. */
export function outlineAround({ centre, radiusMeters }: Circle): Position[] {
  const meters = radiusMeters * (1 + SPARE_SHARE) + SPARE_METERS;
  return Array.from({ length: CORNERS }, (_, corner) => {
    const bearing = (360 * corner) / CORNERS;
    const { geometry } = destination([centre.lon, centre.lat], meters, bearing, {
      units: 'meters',
    });
    const [lon = 0, lat = 0] = geometry.coordinates;
    return { lat, lon: wrapLongitude(lon) };
  });
}
