import { expect, it } from 'vitest';
import { CENTRE } from '../../../tests/support/samples';
import type { Area } from '../geo/area';
import { areaOfZones, buildArea, sketchOf } from '../geo/build-area';
import { placementIn } from '../geo/placement';
import { offsetBy, type Position } from '../geo/position';
import { emptyPart } from './draft';
import { withAreaOf, withoutAreaOf, withSketch } from './draft-edits';
import { overlappingParts } from './draft-overlap';

function ring(west: number, south: number, meters: number): Position[] {
  const [east, north] = [west + meters, south + meters];
  return [
    offsetBy(CENTRE, west, south),
    offsetBy(CENTRE, east, south),
    offsetBy(CENTRE, east, north),
    offsetBy(CENTRE, west, north),
  ];
}

const square = (west: number, south: number, meters: number, exclusions: Position[][] = []) =>
  buildArea({ polygons: [[ring(west, south, meters)]], circles: [], exclusions });
const circle = (centre: Position, radiusMeters: number): Area => ({
  shape: [],
  circles: [{ centre, radiusMeters }],
});
const overlaps = (...areas: Area[]) =>
  overlappingParts(areas.map((area) => ({ area, audiences: ['public'] })));

it('finds the pairs that share ground', () => {
  const areas = [square(0, 0, 1_000), square(5_000, 0, 1_000), square(900, 900, 1_000)];
  expect(overlaps(...areas)).toEqual([[0, 2]]);
});

it('takes no notice of the seam between neighbouring zones', () => {
  const zones = [square(0, 0, 1_000), square(1_000, 0, 1_000)].map((each) => areaOfZones([each]));
  expect(overlaps(...zones)).toEqual([]);
});

it('notices a narrow overlap between small areas', () => {
  expect(overlaps(square(0, 0, 40), square(25, 0, 40))).toEqual([[0, 1]]);
});

it('lets one area fill the hole of another', () => {
  const around = square(0, 0, 1_000, [ring(400, 400, 200)]);
  expect(overlaps(around, square(400, 400, 200))).toEqual([]);
});

it('compares circles across the 180th meridian', () => {
  const [west, east] = [179.999, -179.999].map((lon) => circle({ lat: -17, lon }, 500));
  expect(overlaps(west!, east!)).toEqual([[0, 1]]);
});

it('ignores staff, and an instruction that has no area yet', () => {
  const area = square(0, 0, 1_000);
  expect(
    overlappingParts([
      { area, audiences: ['public'] },
      { area, audiences: ['responders'] },
      { area: { shape: [], circles: [] }, audiences: ['public'] },
    ]),
  ).toEqual([]);
});

const partIn = (area: Area, name: string) => withSketch(emptyPart(name), sketchOf(area), [name]);

it.each([
  ['a shape with a hole', square(0, 0, 1_000, [ring(400, 400, 200)]), 'inside'],
  ['a circle', circle(offsetBy(CENTRE, 500, 500), 500), 'outside'],
])('cuts %s out of another area', (_, area, atItsMiddle) => {
  const rest = withoutAreaOf(partIn(square(0, 0, 2_000), 'Town'), partIn(area, 'Fair'));
  const placement = (meters: number) =>
    placementIn(rest.area, { ...offsetBy(CENTRE, meters, meters), accuracyMeters: 5 });
  expect([300, 500, 1_500].map(placement)).toEqual(['outside', atItsMiddle, 'inside']);
  expect(overlaps(area, rest.area)).toEqual([]);
  expect(rest.areaName).toBe('Town');
});

it('gives one instruction the area and the name of another', () => {
  const fair = partIn(square(0, 0, 1_000), 'Fair');
  expect(withAreaOf(emptyPart('crews'), fair)).toEqual({ ...fair, id: 'crews' });
});
