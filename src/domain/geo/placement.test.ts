import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { areaOf, square } from '../../../tests/support/areas';
import { sharedFile, skipWithoutSharedData } from '../../../tests/support/shared-data';
import { encodeShape } from '../zones/zone';
import { placementIn } from './placement';
import { offsetBy } from './position';

const at = (lat, lon, accuracyMeters = 10) => ({ lat, lon, accuracyMeters });

describe.each([
  ['in Munich', { lat: 48.1, lon: 11.5 }],
  ['on the 180th meridian', { lat: -16.8, lon: 180 }],
  ['just west of it', { lat: 65, lon: 179.9995 }],
  ['just east of it', { lat: 65, lon: -179.9995 }],
  ['at 85° north', { lat: 85, lon: -40 }],
])('%s', (_, centre) => {
  const east = (meters, accuracyMeters) => ({ ...offsetBy(centre, meters, 0), accuracyMeters });
  const holed = areaOf([square(centre, 1_000), square(centre, 200)]);
  const circle = { shape: [], circles: [{ centre, radiusMeters: 500 }] };

  it.each([
    [0, 90, 'outside'],
    [0, 110, 'in-doubt'],
    [-95, 10, 'in-doubt'],
    [300, 190, 'inside'],
    [-300, 210, 'in-doubt'],
    [530, 25, 'outside'],
    [-530, 35, 'in-doubt'],
    [4_000, 5_000, 'in-doubt'],
    [6_000, 5_000, 'outside'],
  ])('a fix %i m east of the middle of a hole, ±%i m, is %s', (meters, accuracy, expected) => {
    expect(placementIn(holed, east(meters, accuracy))).toBe(expected);
  });

  it.each([
    [0, 490, 'inside'],
    [-480, 30, 'in-doubt'],
    [520, 30, 'in-doubt'],
    [-540, 30, 'outside'],
  ])('a fix %i m from the middle of a circle, ±%i m, is %s', (meters, accuracy, expected) => {
    expect(placementIn(circle, east(meters, accuracy))).toBe(expected);
  });

  it('a hole is filled by a polygon or a circle that lies over it', () => {
    const patched = { ...holed, shape: [...holed.shape, ...areaOf([square(centre, 260)]).shape] };
    const covered = { ...holed, circles: [{ centre, radiusMeters: 160 }] };
    expect(placementIn(patched, east(110, 50))).toBe('inside');
    expect(placementIn(covered, east(130, 50))).toBe('inside');
  });

  it('a border between two polygons is no edge, but a lane between them is', () => {
    const pair = (meters) => areaOf([square(east(-meters), 400)], [square(east(meters), 400)]);
    expect(placementIn(pair(200), east(10, 50))).toBe('inside');
    expect(placementIn(pair(202), east(10, 50))).toBe('in-doubt');
  });
});

it('sees an accuracy circle reach an area across the 180th meridian', () => {
  const area = areaOf([[at(0, -180), at(0, -179.9), at(0.1, -179.9), at(0.1, -180)]]);
  expect(placementIn(area, at(0.05, 179.9995, 50))).toBe('outside');
  expect(placementIn(area, at(0.05, 179.9995, 60))).toBe('in-doubt');
  expect(placementIn(area, at(0.05, 180, 0))).toBe('inside');
});

it('takes in the pole that a ring or a circle goes round', () => {
  const ring = areaOf([[at(-88, 0), at(-88, 90), at(-88, 179), at(-88, -90)]]);
  const circle = { shape: [], circles: [{ centre: at(89.9, 0), radiusMeters: 20_000 }] };
  expect([-170, -20, 45].map((lon) => placementIn(ring, at(-89, lon)))).not.toContain('outside');
  expect(placementIn(ring, at(-87, 45))).toBe('outside');
  expect(placementIn(circle, at(89.95, 180))).toBe('inside');
  expect(placementIn(circle, at(89.9, 180))).toBe('outside');
});

it.each([NaN, -1, Infinity, undefined])('takes an accuracy of %s for 2 km', (accuracyMeters) => {
  const area = areaOf([square(at(48, 11), 200)]);
  const placements = [0, 2_000, 2_200].map((meters) =>
    placementIn(area, { ...offsetBy(at(48, 11), meters, 0), accuracyMeters }),
  );
  expect(placements).toEqual(['in-doubt', 'in-doubt', 'outside']);
});

it.each([at(NaN, 11), at(48, NaN), at(91, 11)])('is in doubt about a fix at $lat, $lon', (fix) => {
  expect(placementIn(areaOf([square(at(0, 0), 200)]), fix)).toBe('in-doubt');
});

it.skipIf(skipWithoutSharedData)('reads Fiji as one land across its cut', () => {
  const file = readFileSync(sharedFile('boundaries/fiji-antimeridian.geojson'), 'utf8');
  const fiji = { shape: encodeShape(JSON.parse(file).features[0].geometry), circles: [] };

  for (const lon of [179.9, 179.9999, 180, -180, -179.9999, -179.95]) {
    expect(placementIn(fiji, at(-16.3, lon, 100))).toBe('inside');
  }
  expect(placementIn(fiji, at(-17.8, 178))).toBe('inside');
  expect(placementIn(fiji, at(-16.3, -179.5))).toBe('outside');
  expect(placementIn(fiji, at(-16.3, 0))).toBe('outside');
});
