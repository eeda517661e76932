import fc from 'fast-check';
import type { Area } from '../../src/domain/geo/area';
import { offsetBy, wrapLongitude, type Position } from '../../src/domain/geo/position';
import { encodeShape } from '../../src/domain/zones/zone';

/** Each polygon is an outline and its holes, as open rings. */
export function areaOf(...polygons: Position[][][]): Area {
  const coordinates = polygons.map((rings) =>
    rings.map((ring) => [...ring, ...ring.slice(0, 1)].map(({ lat, lon }) => [lon, lat])),
  );
  return { shape: encodeShape({ type: 'MultiPolygon', coordinates }), circles: [] };
}

export function square(centre: Position, sideMeters: number): Position[] {
  const half = sideMeters / 2;
  return [
    offsetBy(centre, -half, -half),
    offsetBy(centre, half, -half),
    offsetBy(centre, half, half),
    offsetBy(centre, -half, half),
  ];
}

const between = (min: number, max: number) =>
  fc.integer({ min: min * 100, max: max * 100 }).map((hundredths) => hundredths / 100);

/** Metres east and north, within a town of 4 km a side. */
export const anyOffset = fc.tuple(between(-2_000, 2_000), between(-2_000, 2_000));

const anyStar = fc.array(between(0.5, 1), { minLength: 5, maxLength: 60, size: 'max' });

/** Stars that may overlap and have a hole, and circles. `place` lays it out. */
export const anyLayout = fc.record({
  stars: fc.array(
    fc.record({
      at: anyOffset,
      meters: between(50, 2_000),
      spokes: anyStar,
      hasHole: fc.boolean(),
    }),
    { maxLength: 3 },
  ),
  circles: fc.array(fc.record({ at: anyOffset, meters: between(10, 1_500) }), { maxLength: 2 }),
});

export const anyLatitude = fc.constantFrom(0, 48.1, -33.9, 78.2, -85);

/** Lays it out around the prime meridian, and then turns the globe by so many degrees. */
export function place({ stars, circles }, lat: number, turn = 0): Area {
  const ring = ([east, north], meters, spokes) =>
    spokes.map((spoke, index) => {
      const angle = (2 * Math.PI * index) / spokes.length;
      const way = meters * spoke;
      return spot([east + way * Math.cos(angle), north + way * Math.sin(angle)], lat, turn);
    });
  const polygons = stars.map(({ at, meters, spokes, hasHole }) =>
    [meters, ...(hasHole ? [meters / 3] : [])].map((size) => ring(at, size, spokes)),
  );
  return {
    ...areaOf(...polygons),
    circles: circles.map(({ at, meters }) => ({
      centre: spot(at, lat, turn),
      radiusMeters: meters,
    })),
  };
}

export function spot([east, north]: number[], lat: number, turn = 0): Position {
  const position = offsetBy({ lat, lon: 0 }, east!, north!);
  return { lat: position.lat, lon: wrapLongitude(Number(position.lon.toFixed(6)) + turn) };
}
