import type { Area, Circle } from './area';
import { boundsOfRing, polygonsOf, ringOf } from './plane';
import { boundsAround, METERS_PER_DEGREE, wrapLongitude, type Bounds } from './position';

const RADIANS_PER_DEGREE = Math.PI / 180;

/** They may reach across the 180th meridian. `null` where there is no ground at all. */
export function boundsOfAreas(areas: readonly Area[]): Bounds | null {
  return boundsAround(
    areas.flatMap(({ shape, circles }) => [
      ...polygonsOf(shape).map(([outer = []]) => boundsOfRing(ringOf(outer))),
      ...circles.map(boundsOfCircle),
    ]),
  );
}

export function boundsOfCircle(circle: Circle): Bounds {
  const { lat, lon } = circle.centre;
  const radius = circle.radiusMeters / METERS_PER_DEGREE;
  const [south, north] = [Math.max(-90, lat - radius), Math.min(90, lat + radius)];
  if (holdsPole(circle)) return [-180, south, 180, north];

  const sine = Math.sin(radius * RADIANS_PER_DEGREE) / Math.cos(lat * RADIANS_PER_DEGREE);
  const halfWidth = Math.asin(sine) / RADIANS_PER_DEGREE;
  return [wrapLongitude(lon - halfWidth), south, wrapLongitude(lon + halfWidth), north];
}

export function holdsPole({ centre, radiusMeters }: Circle): boolean {
  return Math.abs(centre.lat) + radiusMeters / METERS_PER_DEGREE >= 90;
}

/** The height, or the width where it is widest, whichever is more. */
export function spanMeters([west, south, east, north]: Bounds): number {
  const widestLat = Math.min(Math.max(0, south), north);
  const width =
    (east >= west ? east - west : east - west + 360) * Math.cos(widestLat * RADIANS_PER_DEGREE);
  return Math.max(north - south, width) * METERS_PER_DEGREE;
}
