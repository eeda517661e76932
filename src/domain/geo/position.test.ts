import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { boundsAround, centreOf, distanceMeters, offsetBy, type Bounds } from './position';

function holds([west, , east]: Bounds, lon: number): boolean {
  return west <= east ? west <= lon && lon <= east : lon >= west || lon <= east;
}

describe('bounds around parts', () => {
  it('do not go round the earth for a town on the 180th meridian', () => {
    const bounds = boundsAround([
      [179, -17, 180, -16],
      [-180, -18, -178, -17],
    ])!;
    expect(bounds).toEqual([179, -18, -178, -16]);
    expect(centreOf(bounds)).toEqual({ lat: -17, lon: -179.5 });
  });

  it('are nothing for no parts', () => {
    expect(boundsAround([])).toBeNull();
  });

  it('leave out no part, however the parts wrap or overlap', () => {
    const lon = fc.integer({ min: -179, max: 179 });
    const part = fc.tuple(lon, lon).map(([west, east]): Bounds => [west, 0, east, 1]);
    const property = fc.property(fc.array(part, { minLength: 1, maxLength: 5 }), (parts) => {
      const bounds = boundsAround(parts)!;
      const everywhere = Array.from({ length: 719 }, (_, step) => step / 2 - 179.5);
      const covered = everywhere.filter((each) => parts.some((one) => holds(one, each)));
      expect(covered.filter((each) => !holds(bounds, each))).toEqual([]);
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
  });
});

describe('a short move', () => {
  it('measures what it was asked to, also across the 180th meridian', () => {
    const from = { lat: 64, lon: 179.99999 };
    const to = offsetBy(from, 3, 4);
    expect(to.lon).toBeLessThan(0);
    expect(distanceMeters(from, to)).toBeCloseTo(5, 3);
  });
});
