import { Refused } from '../refusals/refusal';
import { AREA_LIMITS, type Area, type AreaSketch } from './area';
import { boundsOfCircle, spanMeters } from './area-bounds';
import {
  boundsOfRing,
  countPoints,
  FULL_TURN,
  polygonsOf,
  ringOf,
  sideOf,
  type Ring,
} from './plane';
import { boundsAround, type Position } from './position';
import { crossesItself } from './self-crossing';

/** Pairs of numbers, each of up to five characters that go on and one that ends it. */
const POLYLINE = /^(?:[_-~]{0,5}[?-^][_-~]{0,5}[?-^])+$/;
const CHARACTERS_PER_POINT = 12;

/** Refuses areas that cannot be sent together. The time it takes is in proportion to their points. */
export function checkAreas(areas: readonly Area[]): void {
  const shape = areas.flatMap((area) => area.shape);
  const encoded = shape.flat();
  const characters = encoded.reduce((count, ring) => count + ring.length, 0);
  checkPointCount(characters / CHARACTERS_PER_POINT);
  if (shape.some((rings) => rings.length === 0) || !encoded.every((ring) => POLYLINE.test(ring))) {
    throw new Refused('area_unreadable');
  }

  const polygons = polygonsOf(shape);
  checkPointCount(countPoints(polygons.flat()));
  areas.forEach(checkCircleCount);
  checkGround({ polygons, circles: areas.flatMap(({ circles }) => circles), exclusions: [] });
  if (!polygons.flat().every(isClosed)) throw new Refused('area_unreadable');
}

/** A sketch may have more points than an area, since neighbours lose their borders when joined. */
export function checkSketch(sketch: AreaSketch): void {
  const outlines = [...sketch.polygons.flat(), ...sketch.exclusions];
  for (const { length } of outlines) checkPointCount(length);
  checkPointCount(countPoints(outlines), AREA_LIMITS.sketchPoints);
  checkCircleCount(sketch);
  checkGround(sketch);
}

function checkGround({ polygons, circles, exclusions }: AreaSketch): void {
  const outlines = [...polygons.flat(), ...exclusions];
  if (
    !outlines.every((outline) => outline.every(isOnEarth)) ||
    !circles.every(({ centre }) => isOnEarth(centre))
  ) {
    throw new Refused('area_off_earth');
  }
  if (
    polygons.some(({ length }) => length === 0) ||
    outlines.some(({ length }) => length < 3) ||
    !circles.every(({ radiusMeters }) => radiusMeters > 0)
  ) {
    throw new Refused('area_degenerate');
  }

  const rings = outlines.map(ringOf);
  const bounds = boundsAround([...rings.map(boundsOfRing), ...circles.map(boundsOfCircle)]);
  if (bounds && spanMeters(bounds) > AREA_LIMITS.spanMeters) {
    throw new Refused('area_too_wide', { kilometres: AREA_LIMITS.spanMeters / 1_000 });
  }

  if (rings.some(goesRoundEarth)) throw new Refused('area_around_pole');
  if (!rings.every(leavesItsLine)) throw new Refused('area_degenerate');
  if (rings.some(crossesItself)) throw new Refused('area_self_crossing');
}

function checkPointCount(count: number, limit = AREA_LIMITS.points): void {
  if (count > limit) throw new Refused('area_too_many_points', { limit });
}

function checkCircleCount({ circles }: Pick<Area, 'circles'>): void {
  if (circles.length > AREA_LIMITS.circles) {
    throw new Refused('area_too_many_circles', { limit: AREA_LIMITS.circles });
  }
}

function isOnEarth({ lat, lon }: Position): boolean {
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
}

function isClosed(outline: Position[]): boolean {
  const [first, last] = [outline[0], outline.at(-1)];
  return first?.lat === last?.lat && first?.lon === last?.lon;
}

function goesRoundEarth(ring: Ring): boolean {
  return Math.abs((ring[0]?.x ?? 0) - (ring.at(-1)?.x ?? 0)) > FULL_TURN / 2;
}

function leavesItsLine(ring: Ring): boolean {
  const [first, second] = ring;
  return !!first && !!second && ring.some((point) => sideOf(first, second, point) !== 0);
}
