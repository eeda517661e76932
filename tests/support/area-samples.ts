/** Sketches for property tests, and answers about them that owe nothing to the clipping library. */
import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import fc from 'fast-check';
import type { Area, AreaSketch } from '../../src/domain/geo/area';
import {
  distanceMeters,
  offsetBy,
  wrapLongitude,
  type Position,
} from '../../src/domain/geo/position';
import { decodeShape } from '../../src/domain/zones/zone';

/** From `lon lat, lon lat, ...`. */
export function outline(text: string): Position[] {
  return text.split(',').map((pair) => {
    const [lon, lat] = pair.trim().split(/\s+/).map(Number);
    return { lat: lat!, lon: lon! };
  });
}

export function sketch(parts: Partial<AreaSketch>): AreaSketch {
  return { polygons: [], circles: [], exclusions: [], ...parts };
}

const decodedShapes = new WeakMap<Area['shape'], ReturnType<typeof decodeShape>>();

export function holds({ shape, circles }: Area, position: Position): boolean {
  const decoded = decodedShapes.get(shape) ?? decodeShape(shape);
  decodedShapes.set(shape, decoded);
  return (
    booleanPointInPolygon([position.lon, position.lat], decoded) ||
    circles.some(({ centre, radiusMeters }) => distanceMeters(centre, position) <= radiusMeters)
  );
}

/** For a ring of under 180 degrees, wherever it lies. */
export function ringHolds(ring: Position[], { lat, lon }: Position): boolean {
  const east = (to: number) => wrapLongitude(to - ring[0]!.lon);
  const coordinates = [[...ring, ring[0]!].map((corner) => [east(corner.lon), corner.lat])];
  return booleanPointInPolygon([east(lon), lat], { type: 'Polygon', coordinates });
}

export function sketchHolds({ polygons, circles, exclusions }: AreaSketch, position: Position) {
  const isIn = (ring: Position[]) => ringHolds(ring, position);
  const isDrawn =
    polygons.some(([outer, ...holes]) => isIn(outer!) && !holes.some(isIn)) ||
    holds({ shape: [], circles }, position);
  return isDrawn && !exclusions.some(isIn);
}

/** The answer, unless it changes within half a metre, where rounding may decide. */
export function clearly(isInside: (position: Position) => boolean, position: Position) {
  const answer = isInside(position);
  const around = [
    [0.5, 0],
    [-0.5, 0],
    [0, 0.5],
    [0, -0.5],
  ] as const;
  return around.every(([east, north]) => isInside(offsetBy(position, east, north)) === answer)
    ? answer
    : null;
}

const ORIGINS = outline('10.5 50.5, -51.2 -30, 179.995 -17, -180 65, 0 0, 15.6 78.2');
const STEP_DEGREES = 0.001;
const step = fc.integer({ min: -10, max: 10 });

/** Boxes share a coarse grid, so that their edges and corners often meet. Stars have long, thin spikes. */
export const SCENES = fc.constantFrom(...ORIGINS).chain((origin) => {
  const at = (x: number, y: number): Position => ({
    lat: origin.lat + y * STEP_DEGREES,
    lon: wrapLongitude(origin.lon + x * STEP_DEGREES),
  });
  const side = fc.integer({ min: 1, max: 12 });
  const box = fc
    .tuple(step, step, side, side)
    .map(([x, y, w, h]) => [at(x, y), at(x + w, y), at(x + w, y + h), at(x, y + h)]);
  const diamond = fc
    .tuple(step, step, side)
    .map(([x, y, r]) => [at(x - r, y), at(x, y + r), at(x + r, y), at(x, y - r)]);
  const star = fc
    .tuple(step, step, fc.array(side, { minLength: 3, maxLength: 60, size: 'max' }))
    .map(([x, y, radii]) =>
      radii.map((radius, i) => {
        const angle = (2 * Math.PI * i) / radii.length;
        return at(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
      }),
    );
  const ring = fc.oneof(box, diamond, star);
  const circle = fc
    .tuple(step, step, side)
    .map(([x, y, size]) => ({ centre: at(x, y), radiusMeters: 40 * size }));
  // One box that nothing reaches, so that the exclusions never take everything.
  const island = [at(100, 0), at(101, 0), at(101, 1), at(100, 1)];

  return fc.record({
    drawn: fc.record({
      polygons: fc
        .array(fc.array(ring, { minLength: 1, maxLength: 2 }), { maxLength: 5 })
        .map((polygons) => [...polygons, [island]]),
      circles: fc.array(circle, { maxLength: 3 }),
      exclusions: fc.array(ring, { maxLength: 4 }),
    }),
    probes: fc.constant(
      Array.from({ length: 196 }, (_, i) =>
        at((i % 14) * 2.31 - 15.13, Math.floor(i / 14) * 2.29 - 14.77),
      ),
    ),
  });
});
