import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { grid } from './grid';
import { wrapLongitude, type Position } from './position';

const RUNS = { seed: 7, numRuns: 2_000 };
const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1e9 }).map((step) => min + ((max - min) * step) / 1e9);

const places = {
  anywhere: fc.record({ lat: between(-90, 90), lon: between(-180, 180) }),
  'at the north pole': fc.record({ lat: between(89.99, 90), lon: between(-180, 180) }),
  'at the south pole': fc.record({ lat: between(-90, -89.99), lon: between(-180, 180) }),
  'at the 180th meridian': fc.record({
    lat: between(-80, 80),
    lon: between(179.997, 180.003).map(wrapLongitude),
  }),
};

/** Along a great circle, by vectors, which stay exact at the poles. */
function travel(from: Position, meters: number, bearing: number): Position {
  const { sin, cos, atan2, hypot, PI } = Math;
  const [lat, arc] = [(from.lat * PI) / 180, meters / 6_371_008.8];
  const x = cos(arc) * cos(lat) - sin(arc) * cos(bearing) * sin(lat);
  const y = sin(arc) * sin(bearing);
  const z = cos(arc) * sin(lat) + sin(arc) * cos(bearing) * cos(lat);
  return {
    lat: (atan2(z, hypot(x, y)) * 180) / PI,
    lon: wrapLongitude(from.lon + (atan2(y, x) * 180) / PI),
  };
}

describe.each(Object.entries(places))('the grid %s', (_name, place) => {
  const { cellAt, cellsAround, boundsOf } = grid(100);

  it('misses no cell that a circle touches', () => {
    const property = fc.property(place, between(0, 250), between(0, 7), (centre, meters, turn) => {
      expect(cellsAround(centre, meters)).toContain(cellAt(travel(centre, meters, turn)));
    });
    fc.assert(property, RUNS);
  });

  it('never puts a point outside the bounds of its cell', () => {
    const property = fc.property(place, (position) => {
      const [west, south, east, north] = boundsOf(cellAt(position));
      const lon = wrapLongitude(position.lon);
      const margins = [lon - west, east - lon, position.lat - south, north - position.lat];
      expect(Math.min(...margins)).toBeGreaterThan(-1e-9);
    });
    fc.assert(property, RUNS);
  });
});

describe('the names of cells', () => {
  const { cellAt } = grid(5_000);

  it('are the same at 180° east and west', () => {
    expect(cellAt({ lat: -17, lon: 180 })).toBe(cellAt({ lat: -17, lon: -180 }));
  });

  it('do not change, since they are stored', () => {
    expect(cellAt({ lat: 0, lon: 0 })).toBe('2001_4003');
  });
});
