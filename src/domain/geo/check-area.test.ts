import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { outline } from '../../../tests/support/area-samples';
import { shapeOf } from '../../../tests/support/rule-town';
import { Refused } from '../refusals/refusal';
import type { Area } from './area';
import { checkAreas } from './check-area';
import type { Position } from './position';

function areaOf(corners: Position[] | string): Area {
  const ring = typeof corners === 'string' ? outline(corners) : corners;
  return { shape: shapeOf([[...ring, ring[0]!].map(({ lat, lon }) => [lon, lat])]), circles: [] };
}

function verdict(...areas: Area[]): string {
  try {
    checkAreas(areas);
    return 'accepted';
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    return error.refusal.code;
  }
}

function wheel(corners: number, radiusAt: (corner: number) => number = () => 1): Position[] {
  return Array.from({ length: corners }, (_, i) => ({
    lat: radiusAt(i) * Math.sin((2 * Math.PI * i) / corners),
    lon: radiusAt(i) * Math.cos((2 * Math.PI * i) / corners),
  }));
}

describe('checkAreas', { timeout: 120_000 }, () => {
  it.each([
    ['repeated corners', '0 0, 0 0, 1 0, 1 1, 1 1, 0 1', 'accepted'],
    ['two lobes that touch at a corner', '0 0, 1 1, 2 0, 2 2, 1 1, 0 2', 'accepted'],
    ['a corner that touches an edge', '0 0, 4 0, 4 2, 2 0, 0 2', 'accepted'],
    ['a spike', '0 0, 1 0, 2 -1, 1 0, 1 1, 0 1', 'accepted'],
    ['a hole reached by a slit', '0 0, 3 0, 3 3, 0 3, 0 0, 1 1, 1 2, 2 2, 2 1, 1 1', 'accepted'],
    ['a box across the 180th meridian', '179 0, -179 0, -179 1, 179 1', 'accepted'],
    ['a bow-tie', '0 0, 1 1, 1 0, 0 1', 'area_self_crossing'],
    ['a bow-tie knotted at a corner', '0 0, 1 1, 2 2, 2 0, 1 1, 0 2', 'area_self_crossing'],
    ['a bow-tie knotted on an edge', '0 0, 2 2, 2 0, 1 1, 0 2', 'area_self_crossing'],
    ['a bow-tie across the 180th meridian', '179 0, -179 1, -179 0, 179 1', 'area_self_crossing'],
    ['a five-pointed star', '0 3, 2 -3, -3 1, 3 1, -2 -3', 'area_self_crossing'],
    ['a line', '0 0, 1 1, 2 2', 'area_degenerate'],
    ['a point', '1 1, 1 1, 1 1', 'area_degenerate'],
    ['a latitude of 91', '0 89, 1 89, 1 91', 'area_off_earth'],
    ['a longitude of 181', '179 0, 181 0, 180 1', 'area_off_earth'],
    ['a continent and more', '0 0, 60 0, 60 10, 0 10', 'area_too_wide'],
    ['a ring around a pole', '0 89, 120 89, -120 89', 'area_around_pole'],
  ])('judges %s', (_name, corners, expected) => {
    expect(verdict(areaOf(corners))).toBe(expected);
  });

  it('refuses garbage, and an outline that is cut short or left open', () => {
    const ring = areaOf('0 0, 1 0, 1 1').shape[0]![0]!;
    const open = shapeOf([
      [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
      ],
    ])[0]![0]!;
    for (const text of ['', '50.1,10.2', 'é', '~~~~~~~~??', ring.slice(0, -1), open]) {
      expect(verdict({ shape: [[text]], circles: [] })).toBe('area_unreadable');
    }
  });

  it('accepts no text at random, and answers each with a refusal', () => {
    const text = fc.stringMatching(/^[?-~]{0,40}$/);
    const property = fc.property(
      text,
      (ring) => verdict({ shape: [[ring]], circles: [] }) !== 'accepted',
    );
    fc.assert(property, { seed: 2, numRuns: 500 });
  });

  it('counts points and measures the span over all the areas', () => {
    expect(verdict(areaOf(wheel(19_999)))).toBe('accepted');
    expect(verdict(areaOf(wheel(10_000)), areaOf(wheel(10_000)))).toBe('area_too_many_points');
    expect(verdict({ shape: [['?'.repeat(5e6)]], circles: [] })).toBe('area_too_many_points');
    expect(verdict(areaOf('0 0, 1 0, 1 1'), areaOf('90 0, 91 0, 91 1'))).toBe('area_too_wide');
  });

  it('finds two corners that have changed places, anywhere in a ring of any length', () => {
    const property = fc.property(fc.integer({ min: 4, max: 100 }), fc.nat(), (corners, pick) => {
      const ring = wheel(corners);
      const [a, b] = [pick % corners, (pick + 1) % corners];
      expect(verdict(areaOf(ring))).toBe('accepted');
      [ring[a], ring[b]] = [ring[b]!, ring[a]!];
      expect(verdict(areaOf(ring))).toBe('area_self_crossing');
    });
    fc.assert(property, { seed: 3 });
  });

  it('gives up on a ring whose edges would all have to be compared with each other', () => {
    expect(verdict(areaOf(wheel(19_000, (i) => (i % 2 ? 1 : 0.05))))).toBe('area_too_intricate');
    expect(verdict(areaOf(wheel(1_000, (i) => (i % 2 ? 1 : 0.05))))).toBe('accepted');
  });
});
