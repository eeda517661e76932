import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ADMIN, box, ruleTown, shapeOf } from '../../../tests/support/rule-town';
import { zoneIdFor } from '../town/town-actions';
import { measureZone } from './measure';
import { destinationOf, zonesAt } from './routing';
import type { Zone } from './zone';

const zone = (name: string, ...polygons: number[][][][]) =>
  measureZone(name, name, shapeOf(...polygons));
const nameAt = (zones: Zone[], lon: number, lat: number) => zonesAt(zones, { lat, lon })[0]?.name;

describe('finding a zone', () => {
  const ring = zone('Ring', [box(0, 0, 4, 4), box(1, 1, 3, 3)]);

  it('does not count a hole as inside', () => {
    expect([nameAt([ring], 0.5, 2), nameAt([ring], 2, 2)]).toEqual(['Ring', undefined]);
  });

  it('finds each part of a multipolygon, and not the water between them', () => {
    const zones = [zone('Isles', [box(179, 0, 180, 1)], [box(-180, 0, -179, 1)])];
    expect([179.5, -179.5, 0].map((lon) => nameAt(zones, lon, 0.5))).toEqual([
      'Isles',
      'Isles',
      undefined,
    ]);
  });

  it('takes the smallest of nested zones, in whatever order they were imported', () => {
    const nested = [1, 2, 3].map((size) => zone(`Size ${size}`, [box(-size, -size, size, size)]));
    for (const zones of [nested, [...nested].reverse()]) {
      expect([0, 1.5, 2.5].map((lon) => nameAt(zones, lon, 0))).toEqual([
        'Size 1',
        'Size 2',
        'Size 3',
      ]);
    }
  });

  it('gives a point on a slanting border to one side, the same in any order', () => {
    const near = fc.integer({ min: 0, max: 1e7 }).map((step) => 10 + step / 1e9);
    const along = fc.integer({ min: 0, max: 1_000 }).map((step) => step / 1_000);
    const property = fc.property(near, near, along, (bottom, top, share) => {
      const side = (name: string, edge: number) =>
        zone(name, [
          [
            [edge, 50],
            [bottom, 50],
            [top, 50.01],
            [edge, 50.01],
            [edge, 50],
          ],
        ]);
      const [west, east] = [side('West', 9.99), side('East', 10.02)];
      const point = [bottom + (top - bottom) * share, 50 + 0.01 * share] as const;

      expect(['West', 'East']).toContain(nameAt([west, east], ...point));
      expect(nameAt([east, west], ...point)).toBe(nameAt([west, east], ...point));
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
  });

  it('does not lose a point on an outer border to the rounding of stored shapes', () => {
    const zones = [zone('Plot', [box(10.0000004, 50, 10.0100004, 50.01)])];
    expect(nameAt(zones, 10.0100004, 50.005)).toBe('Plot');
    expect(nameAt(zones, 10.01002, 50.005)).toBeUndefined();
  });
});

describe('routing', () => {
  const inPark = { lat: 50.15, lon: 10.15 };

  function townWithPark() {
    const town = ruleTown();
    const shape = shapeOf([box(10.1, 50.1, 10.2, 50.2)]);
    town.must(ADMIN, 'zones.import', { zones: [{ name: 'Park', shape }] });
    return town;
  }

  it('falls back to the zone around one that has no route, and still names the smallest', () => {
    expect(destinationOf(townWithPark().records, inPark, 'pothole')).toMatchObject({
      zone: { name: 'Park' },
      organisationId: 'roads',
    });
  });

  it('sends only the category that a route names', () => {
    const { records, must } = townWithPark();
    const route = { zoneId: zoneIdFor('Park'), categoryId: 'greenery', organisationId: 'parks' };
    must(ADMIN, 'route.set', route);

    expect(destinationOf(records, inPark, 'greenery').organisationId).toBe('parks');
    expect(destinationOf(records, inPark, 'pothole').organisationId).toBe('roads');
  });

  it("leaves a point in no zone to the admin's queue, even with a route for everything", () => {
    const { must, report, kase } = ruleTown();
    must(ADMIN, 'route.set', { zoneId: null, categoryId: null, organisationId: 'parks' });
    const id = report(undefined, { position: { lat: 40, lon: 10 } });

    expect(kase(id)).toMatchObject({ organisationId: null, zoneName: null });
  });
});
