import { leastMetersPerDegreeEast, longitudeNear, type Patch, type PolygonPatch } from './patch';
import { distanceMeters, METERS_PER_DEGREE, offsetBy, type Position } from './position';

/** Wider than the sliver that rounding leaves between two zones which share a border. */
const STEP_ASIDE_METERS = 0.5;

/** The way to the patch's nearest edge, from either side. Never too long, and at most the reach. */
export function edgeDistanceMeters(patch: Patch, from: Position, reachMeters: number): number {
  if ('circle' in patch) {
    const { centre, radiusMeters } = patch.circle;
    return Math.min(reachMeters, Math.abs(distanceMeters(centre, from) - radiusMeters));
  }

  let least = reachMeters;
  visitEdges(patch, from, reachMeters, (east, north) => {
    least = Math.min(least, Math.sqrt(east * east + north * north));
  });
  return least;
}

/** Places on both sides of each edge within reach, where it comes nearest. */
export function besideEdges(patch: Patch, from: Position, reachMeters: number): Position[] {
  const places: Position[] = [];
  const straddle = (east: number, north: number, acrossEast: number, acrossNorth: number) => {
    const step = STEP_ASIDE_METERS / (Math.hypot(acrossEast, acrossNorth) || 1);
    for (const way of [step, -step]) {
      places.push(offsetBy(from, east + way * acrossEast, north + way * acrossNorth));
    }
  };

  if (!('circle' in patch)) {
    visitEdges(patch, from, reachMeters, straddle);
  } else if (edgeDistanceMeters(patch, from, reachMeters) < reachMeters) {
    const { centre, radiusMeters } = patch.circle;
    const east =
      (from.lon - longitudeNear(centre.lon, from.lon)) * leastMetersPerDegreeEast(from.lat, 0);
    const north = (from.lat - centre.lat) * METERS_PER_DEGREE;
    const outward = radiusMeters / (distanceMeters(centre, from) || 1) - 1;
    straddle(east * outward, north * outward, east, north);
  }
  return places;
}

/**
 * Gives the nearest point of each edge within reach, in metres from the position, and a direction
 * across that edge. The ground is taken as flat, at a scale that makes no way look longer.
 */
function visitEdges(
  patch: PolygonPatch,
  from: Position,
  reachMeters: number,
  visit: (east: number, north: number, acrossEast: number, acrossNorth: number) => void,
): void {
  const scale = leastMetersPerDegreeEast(from.lat, reachMeters);
  const lon = longitudeNear(from.lon, (patch.box[0] + patch.box[2]) / 2);

  for (const ring of patch.polygon().coordinates) {
    let [x, y] = [NaN, NaN];
    for (const point of ring) {
      const lastX = x;
      const lastY = y;
      x = ((point[0] ?? 0) - lon) * scale;
      y = ((point[1] ?? 0) - from.lat) * METERS_PER_DEGREE;
      if (y > reachMeters ? lastY > reachMeters : y < -reachMeters && lastY < -reachMeters)
        continue;

      const dx = x - lastX;
      const dy = y - lastY;
      const along = Math.min(1, Math.max(0, (x * dx + y * dy) / (dx * dx + dy * dy)));
      const east = x - along * dx;
      const north = y - along * dy;
      // The first point and a repeated one end no edge, and make this NaN.
      if (east * east + north * north < reachMeters * reachMeters) visit(east, north, dy, -dx);
    }
  }
}
