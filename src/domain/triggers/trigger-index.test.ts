import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  anyLatitude,
  anyLayout,
  anyOffset,
  areaOf,
  place,
  spot,
  square,
} from '../../../tests/support/areas';
import { placementIn } from '../geo/placement';
import { distanceMeters, offsetBy } from '../geo/position';
import { decodeShape } from '../zones/zone';
import { stepTriggers } from './step-triggers';
import { indexTriggers, marginMeters } from './trigger-index';

const RUNS = { seed: 1, numRuns: 300 };
const CENTRE = { lat: 48.1, lon: 11.5 };
const time = { earliest: 1, latest: 1 };
const anyTurn = fc.constantFrom(0, 11, 180, 179.99, -179.99);
const anyOffsets = fc.array(anyOffset, { minLength: 20, maxLength: 20 });

const indexOf = (areas) =>
  indexTriggers(
    areas.map((area, id) => {
      return { id: `${id}`, version: 1, area, startsAt: 0, endsAt: 2, inDoubt: 'inside' };
    }),
  );

/** Knows nothing of the 180th meridian, so it is asked before the globe is turned. */
const turfSays = ({ shape, circles }, position) =>
  booleanPointInPolygon([position.lon, position.lat], decodeShape(shape)) ||
  circles.some(({ centre, radiusMeters }) => distanceMeters(centre, position) <= radiusMeters);

const ringAround = (centre, meters) =>
  Array.from({ length: 24 }, (_, step) =>
    offsetBy(centre, meters * Math.cos(step * 0.27), meters * Math.sin(step * 0.27)),
  );

it('fires for an exact fix just what Turf finds among all areas, anywhere on the globe', () => {
  let hits = 0;
  const anyLayouts = fc.array(anyLayout, { maxLength: 8 });
  const property = fc.property(anyLayouts, anyOffsets, anyLatitude, anyTurn, (...drawn) => {
    const [layouts, offsets, lat, turn] = drawn;
    const plain = layouts.map((layout) => place(layout, lat));
    const index = indexOf(layouts.map((layout) => place(layout, lat, turn)));

    for (const offset of offsets) {
      const fix = { ...spot(offset, lat, turn), accuracyMeters: 0 };
      // On the very edge, turning the globe rounds either way.
      if (turn !== 0 && marginMeters(index, fix) < 0.001) continue;
      const found = plain.flatMap((area, id) => (turfSays(area, spot(offset, lat)) ? `${id}` : []));
      expect(stepTriggers(index, {}, { fix, time }).fired.map(({ id }) => id)).toEqual(found);
      hits += found.length;
    }
  });
  fc.assert(property, { ...RUNS, numRuns: 120 });
  expect(hits).toBeGreaterThan(300);
});

it('calls a fix outside only if Turf finds none of its circle inside, and warns of all others', () => {
  const anyAccuracy = fc.integer({ min: 1, max: 800 });
  const property = fc.property(
    anyLayout,
    anyOffset,
    anyAccuracy,
    anyLatitude,
    anyTurn,
    (...drawn) => {
      const [layout, offset, accuracyMeters, lat, turn] = drawn;
      const [plain, area] = [place(layout, lat), place(layout, lat, turn)];
      const fix = { ...spot(offset, lat, turn), accuracyMeters };
      const placement = placementIn(area, fix);
      const answers = [0, 0.5, 0.99]
        .flatMap((share) => ringAround(spot(offset, lat), share * accuracyMeters))
        .map((position) => turfSays(plain, position));

      if (placement !== 'in-doubt') expect(answers).not.toContain(placement === 'outside');
      const { fired } = stepTriggers(indexOf([area]), {}, { fix, time });
      expect(fired).toHaveLength(placement === 'outside' ? 0 : 1);
    },
  );
  fc.assert(property, { ...RUNS, numRuns: 600 });
});

it('gives a margin within which Turf’s answer cannot change', () => {
  const property = fc.property(anyLayout, anyOffset, anyLatitude, anyTurn, (...drawn) => {
    const [layout, offset, lat, turn] = drawn;
    const [plain, here] = [place(layout, lat), spot(offset, lat)];
    const fix = { ...spot(offset, lat, turn), accuracyMeters: 0 };
    const meters = Math.min(marginMeters(indexOf([place(layout, lat, turn)]), fix), 10_000);
    fc.pre(meters > 0.01);

    const answers = ringAround(here, 0.99 * meters).map((position) => turfSays(plain, position));
    expect(answers).not.toContain(!turfSays(plain, here));
  });
  fc.assert(property, RUNS);
});

it.each([
  [0, 90],
  [300, 190],
  [505, 0],
  [3_500, 2_990],
  [40_500, 39_990],
  [500_000, 99_990],
])('gives a fix %i m from the middle of a holed square a margin near %i m', (meters, expected) => {
  const index = indexOf([areaOf([square(CENTRE, 1_000), square(CENTRE, 200)])]);
  const margin = marginMeters(index, { ...offsetBy(CENTRE, meters, 0), accuracyMeters: 10 });
  expect(margin).toBeLessThanOrEqual(expected + 0.2);
  expect(margin).toBeGreaterThanOrEqual(expected * 0.98);
});

it('gives no limit without triggers, and no margin to a fix that is nowhere', () => {
  const index = indexOf([areaOf([square(CENTRE, 100)])]);
  expect(marginMeters(indexOf([]), { ...CENTRE, accuracyMeters: 5 })).toBe(Infinity);
  expect(marginMeters(index, { lat: NaN, lon: 0, accuracyMeters: 5 })).toBe(0);
});

it('is not spoilt by an area that is empty or broken', () => {
  const broken = { shape: [[], ['']], circles: [{ centre: CENTRE, radiusMeters: NaN }] };
  const index = indexOf([broken, areaOf([square(CENTRE, 100)]), areaOf()]);
  const { fired } = stepTriggers(index, {}, { fix: { ...CENTRE, accuracyMeters: 5 }, time });
  expect(fired.map(({ id }) => id)).toEqual(['1']);
});
