import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  clearly,
  holds,
  outline,
  ringHolds,
  SCENES,
  sketch,
} from '../../../tests/support/area-samples';
import { box, shapeOf } from '../../../tests/support/rule-town';
import { buildArea } from './build-area';
import { checkSketch } from './check-area';
import { plainRings } from './plain-rings';

describe('plainRings', { timeout: 120_000 }, () => {
  it('covers the same ground once, with closed rings that keep off the 180th meridian', () => {
    const property = fc.property(SCENES, ({ drawn, probes }) => {
      const area = { ...buildArea(drawn), circles: [] };
      const rings = plainRings(area);
      checkSketch(sketch({ polygons: rings.map((ring) => [ring]) }));

      for (const ring of rings) {
        const longitudes = ring.map(({ lon }) => lon);
        expect(ring.at(-1)).toEqual(ring[0]);
        expect(new Set(ring.map(({ lat, lon }) => `${lat},${lon}`)).size).toBe(ring.length - 1);
        expect(Math.max(...longitudes) - Math.min(...longitudes)).toBeLessThan(180);
      }
      for (const probe of probes) {
        const count = rings.filter((ring) => ringHolds(ring, probe)).length;
        if (count !== Number(holds(area, probe)))
          expect(clearly((at) => holds(area, at), probe)).toBeNull();
      }
    });
    fc.assert(property, { seed: 4, numRuns: 60 });
  });

  it('leaves a plain polygon whole, and makes one more for each hole', () => {
    const [outer, ...holes] = [box(0, 0, 9, 3), box(1, 1, 2, 2), box(4, 1, 5, 2), box(7, 1, 8, 2)];

    expect(
      plainRings({ shape: shapeOf([outer!]), circles: [] }).map(({ length }) => length),
    ).toEqual([5]);
    expect(plainRings({ shape: shapeOf([outer!, ...holes]), circles: [] })).toHaveLength(4);
  });

  it('splits a polygon that came unsplit across the 180th meridian', () => {
    const rings = plainRings({ shape: shapeOf([box(179, 0, -179, 1)]), circles: [] });
    const counts = outline('179.5 0.5, -179.5 0.5, 178 0.5').map(
      (probe) => rings.filter((ring) => ringHolds(ring, probe)).length,
    );

    expect(rings).toHaveLength(2);
    expect(counts).toEqual([1, 1, 0]);
  });
});
