import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { holds, SCENES, sketch } from '../../../tests/support/area-samples';
import { squareMetersOf } from './area-size';
import { buildArea } from './build-area';
import { checkAreas } from './check-area';
import { coveringArea } from './covering-area';
import { polygonsOf } from './plane';
import { offsetBy } from './position';

const centre = { lat: 50, lon: 10 };

function wavy(radiusMeters: number, corners: number) {
  return Array.from({ length: corners }, (_, i) => {
    const [angle, meters] = [(2 * Math.PI * i) / corners, radiusMeters + 3 * Math.sin(i)];
    return offsetBy(centre, meters * Math.cos(angle), meters * Math.sin(angle));
  });
}

describe('coveringArea', { timeout: 120_000 }, () => {
  it('keeps to the points allowed, and leaves out no corner and nothing inside', () => {
    const property = fc.property(
      SCENES,
      fc.integer({ min: 10, max: 150 }),
      ({ drawn, probes }, maxPoints) => {
        const area = buildArea(drawn);
        const cover = coveringArea(area, maxPoints);
        checkAreas([cover]);

        const weight = polygonsOf(cover.shape).flat(2).length + 8 * cover.circles.length;
        expect(weight).toBeLessThanOrEqual(maxPoints + (maxPoints < 20 ? 8 : 0));
        const inside = [
          ...polygonsOf(area.shape).flat(2),
          ...probes.filter((probe) => holds(area, probe)),
        ];
        expect(inside.filter((position) => !holds(cover, position))).toEqual([]);
      },
    );
    fc.assert(property, { seed: 5, numRuns: 60 });
  });

  it('returns an area that fits as it is', () => {
    const area = buildArea(sketch({ polygons: [[wavy(1_000, 20)]] }));
    expect(coveringArea(area, 21)).toBe(area);
  });

  it('stays close to the original, and keeps a hole while it can', () => {
    const area = buildArea(sketch({ polygons: [[wavy(3_000, 5_000), wavy(1_000, 2_000)]] }));
    const cover = coveringArea(area, 100);

    expect(holds(cover, centre)).toBe(false);
    expect(squareMetersOf(cover) / squareMetersOf(area)).toBeLessThan(1.05);
    expect(holds(coveringArea(area, 6), centre)).toBe(true);
  });
});
