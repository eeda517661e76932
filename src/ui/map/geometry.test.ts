import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distanceMeters, offsetBy, type Bounds } from '../../domain/geo/position';
import { indexMarkers } from './clusters';
import { joinLines } from './join-lines';
import { ZOOM } from './map-props';
import { openingView } from './opening-view';
import { withinTether } from './tether';

const here = { lat: -30.03, lon: -51.23 };
const town: Bounds = [-51.3, -30.1, -51.1, -29.9];
const markerAt = (id: string, position = here) =>
  ({ id, position, status: 'REPORTED', label: id }) as const;

describe('a tether', () => {
  it('holds the pin within its radius, wherever it is pulled', () => {
    const position = fc.record({
      lat: fc.double({ min: -80, max: 80, noNaN: true }),
      lon: fc.double({ min: -180, max: 180, noNaN: true }),
    });
    fc.assert(
      fc.property(position, position, (centre, pulled) => {
        const held = withinTether(pulled, { centre, radiusMeters: 5 });
        expect(distanceMeters(centre, held)).toBeLessThan(5);
      }),
      { seed: 1 },
    );
  });

  it('leaves a pin within reach alone, and stops a far one at the ring on its side', () => {
    const tether = { centre: here, radiusMeters: 5 };
    expect(withinTether(offsetBy(here, 3, 3), tether)).toEqual(offsetBy(here, 3, 3));
    const held = withinTether(offsetBy(here, 80, 0), tether);
    expect(distanceMeters(held, offsetBy(here, 5, 0))).toBeLessThan(0.15);
  });
});

describe('joining the pieces of a street', () => {
  const line = (...lons: number[]) => lons.map((lon) => ({ lat: 0, lon }));

  it('joins them in any order and direction, and keeps those that do not meet', () => {
    expect(joinLines([line(2, 3), line(4, 3), line(8, 9), line(1, 2)])).toEqual([
      line(1, 2, 3, 4),
      line(8, 9),
    ]);
  });

  it('goes round a ring once', () => {
    expect(joinLines([line(1, 2), line(2, 3), line(3, 1)])).toEqual([line(1, 2, 3, 1)]);
  });
});

describe('clusters', () => {
  const markers = ['a', 'b', 'c'].map((id) => markerAt(id));

  it('counts markers that would overlap', () => {
    expect(indexMarkers(markers, true)(town, ZOOM.street)).toMatchObject([
      { count: 3, openZoom: ZOOM.closest },
    ]);
  });

  it('fans out markers on one spot at the closest zoom, so that each can be pressed', () => {
    const marks = indexMarkers(markers, true)(town, ZOOM.closest);
    const [a, b, c] = marks.flatMap((mark) => ('offset' in mark ? [mark.offset] : []));
    for (const [from, to] of [
      [a!, b!],
      [b!, c!],
      [a!, c!],
    ] as const) {
      expect(Math.hypot(from[0] - to[0], from[1] - to[1])).toBeGreaterThanOrEqual(40);
    }
  });
});

describe('the opening view', () => {
  it('is not pulled away by a case far from town', () => {
    const markers = [markerAt('a'), markerAt('far', { lat: 48, lon: 11 })];
    expect(openingView({ markers }, town)).toEqual({
      bounds: [here.lon, here.lat, here.lon, here.lat],
    });
  });

  it('is the town where there are no markers', () => {
    expect(openingView({}, town)).toEqual({ bounds: town });
  });
});
