import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  clearly,
  holds,
  outline,
  SCENES,
  sketch,
  sketchHolds,
} from '../../../tests/support/area-samples';
import { box, shapeOf } from '../../../tests/support/rule-town';
import { boundsOfAreas } from './area-bounds';
import { squareMetersOf } from './area-size';
import { areaOfZones, buildArea, sketchOf } from './build-area';
import { checkAreas } from './check-area';
import { offsetBy } from './position';

const square = outline('10 50, 10.01 50, 10.01 50.01, 10 50.01');
const centre = { lat: 50.005, lon: 10.005 };
const hole = outline('10.004 50.004, 10.006 50.004, 10.006 50.006, 10.004 50.006');

describe('buildArea', { timeout: 120_000 }, () => {
  it('covers what was drawn and not what was cut out, and passes the check', () => {
    const property = fc.property(SCENES, ({ drawn, probes }) => {
      const area = buildArea(drawn);
      checkAreas([area]);

      const wider = drawn.circles.map((each) => ({
        ...each,
        radiusMeters: each.radiusMeters * 1.01 + 1,
      }));
      for (const probe of probes) {
        const isInside = holds(area, probe);
        const sketched = isInside ? { ...drawn, circles: wider } : drawn;
        if (sketchHolds(sketched, probe) === isInside) continue;
        expect(clearly((at) => sketchHolds(sketched, at), probe)).toBeNull();
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('gives the same area for the same ground, however its corners are listed', () => {
    const area = buildArea(sketch({ polygons: [[square]], exclusions: [hole] }));
    const [first, ...others] = square;

    expect(
      buildArea(sketch({ polygons: [[[...others, first!, first!].reverse(), hole]] })),
    ).toEqual(area);
    expect(buildArea(sketchOf(area))).toEqual(area);
  });

  it('splits at the 180th meridian, and its bounds go across it', () => {
    const area = buildArea(
      sketch({ polygons: [[outline('179 -17, -179 -17, -179 -16, 179 -16')]] }),
    );

    expect(area.shape).toHaveLength(2);
    expect([179.5, -179.5, 0].map((lon) => holds(area, { lat: -16.5, lon }))).toEqual([
      true,
      true,
      false,
    ]);
    expect(boundsOfAreas([area])).toEqual([179, -17, -179, -16]);
  });

  it('makes a polygon only of a circle that an exclusion touches', () => {
    const far = { centre: offsetBy(centre, 5_000, 0), radiusMeters: 300 };
    const area = buildArea(
      sketch({ circles: [{ centre, radiusMeters: 300 }, far], exclusions: [hole] }),
    );

    expect(area.circles).toEqual([far]);
    expect(holds(area, centre)).toBe(false);
    for (let angle = 0; angle < 2 * Math.PI; angle += 0.01) {
      expect(holds(area, offsetBy(centre, 300 * Math.cos(angle), 300 * Math.sin(angle)))).toBe(
        true,
      );
    }
  });

  it('joins neighbours that have more corners between them than an area may', () => {
    const strips = Array.from({ length: 30 }, (_, column) => {
      const side = (lon: number) =>
        Array.from({ length: 400 }, (_, i) => ({ lat: 50 + i / 1e3, lon: lon + (i % 2) / 1e3 }));
      return [[...side(column / 100), ...side((column + 1) / 100).reverse()]];
    });
    expect(buildArea(sketch({ polygons: strips })).shape).toHaveLength(1);
  });

  it('gives an empty area for an empty sketch', () => {
    expect(buildArea(sketch({}))).toEqual({ shape: [], circles: [] });
  });

  it.each([
    ['area_all_excluded', { polygons: [[hole]], exclusions: [square] }],
    ['area_all_excluded', { circles: [{ centre, radiusMeters: 50 }], exclusions: [square] }],
    [
      'area_self_crossing',
      { polygons: [[square]], exclusions: [outline('10 50, 11 51, 11 50, 10 51')] },
    ],
    ['area_degenerate', { polygons: [[outline('0 0, 1 1, 0 0')]] }],
    ['area_degenerate', { polygons: [[]] }],
    ['area_degenerate', { circles: [{ centre, radiusMeters: 0 }] }],
    ['area_degenerate', { circles: [{ centre, radiusMeters: NaN }] }],
    ['area_off_earth', { polygons: [[outline('0 0, 1 NaN, 1 0')]] }],
    ['area_too_wide', { polygons: [[outline('-180 -90, 180 -90, 180 90, -180 90')]] }],
    ['area_too_wide', { circles: [{ centre, radiusMeters: Infinity }] }],
  ])('refuses with %s', (code, parts) => {
    expect(() => buildArea(sketch(parts))).toThrow(
      expect.objectContaining({ refusal: expect.objectContaining({ code }) }),
    );
  });
});

describe('areaOfZones', () => {
  it('closes a sliver between neighbours, and reaches only metres beyond them', () => {
    const area = areaOfZones([
      { shape: shapeOf([box(10, 50, 10.01, 50.01)]) },
      { shape: shapeOf([box(10.0102, 50, 10.02, 50.01)]) },
    ]);

    expect(area.shape).toHaveLength(1);
    expect(holds(area, { lat: 50.005, lon: 10.0101 })).toBe(true);
    expect(holds(area, offsetBy({ lat: 50.01, lon: 10.005 }, 0, 15))).toBe(false);
  });
});

describe('squareMetersOf', () => {
  it('leaves holes out, and counts an overlap once', () => {
    const circle = { centre, radiusMeters: 100 };
    const holed = buildArea(sketch({ polygons: [[square, hole]] }));

    expect(squareMetersOf(holed) / (1_112 * 714.7 * 0.96)).toBeCloseTo(1, 2);
    expect(squareMetersOf({ shape: [], circles: [circle, circle] }) / 31_416).toBeCloseTo(1, 1);
  });
});
