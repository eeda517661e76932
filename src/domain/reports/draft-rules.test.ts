import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  eastOfSpot,
  exifTime,
  photo,
  RESIDENT,
  ruleTown,
  SPOT,
  START,
} from '../../../tests/support/rule-town';
import { DAY_MS } from '../actions/clock';
import { isBegun, withCategory, type Draft } from './draft';
import {
  draftToMend,
  furthestStep,
  mayOpen,
  payloadOf,
  photoProblem,
  placeAfterDrift,
  placeAt,
  placeProblem,
} from './draft-rules';

const fixAt = (eastMeters: number, accuracyMeters = 4) => ({
  ...eastOfSpot(eastMeters),
  accuracyMeters,
});
const HERE = placeAt(SPOT, fixAt(0), '1 Mill Lane');
const draft = (more: Partial<Draft> = {}): Draft => ({
  ...withCategory(undefined, 'pothole'),
  place: HERE,
  ...more,
});

describe('a draft', () => {
  it('keeps its text and photos through a change of category, but not its place', () => {
    const before = draft({ step: 'details', description: 'Deep', photos: [photo()] });
    expect(withCategory(before, 'rubbish')).toEqual({
      ...before,
      categoryId: 'rubbish',
      step: 'location',
      place: null,
    });
  });

  it('is worth offering again only once it holds more than a category', () => {
    expect(isBegun(draft({ place: null, description: ' ' }))).toBe(false);
    expect(isBegun(draft())).toBe(true);
    expect(isBegun(draft({ place: null, photos: [photo()] }))).toBe(true);
  });

  it('needs only a pin in a standard category', () => {
    expect(furthestStep(draft({ place: null }), 'standard', START)).toBe('location');
    expect(furthestStep(draft({ place: placeAt(SPOT, null) }), 'standard', START)).toBe('details');
  });

  it('cuts an address down to what the server takes', () => {
    const place = placeAt(SPOT, null, 'x'.repeat(400));
    const payload = payloadOf(draft({ categoryId: 'rubbish' }), place);
    expect(ruleTown().send(RESIDENT, 'report.create', payload).outcome).toBe('accepted');
  });
});

describe('a draft in a strict category', () => {
  it.each([
    ['location_required', placeAt(SPOT, null)],
    ['accuracy_too_low', placeAt(SPOT, fixAt(0, 5.1))],
    ['pin_too_far', placeAt(SPOT, fixAt(5.1))],
  ])('stays at the location step for %s', (code, place) => {
    expect(placeProblem(place, 'strict')?.code).toBe(code);
    expect(mayOpen('photo', draft({ place }), 'strict', START)).toBe(false);
  });

  it.each([
    ['exif_missing', photo({ lat: 0, lon: 0 })],
    ['photo_too_old', photo({ takenAt: exifTime(START - 8 * DAY_MS) })],
    ['photo_too_far', photo(eastOfSpot(6))],
  ])('stays at the photo step for %s, until one photo passes', (code, failing) => {
    expect(photoProblem(failing, HERE, START)?.code).toBe(code);
    expect(furthestStep(draft({ photos: [failing] }), 'strict', START)).toBe('photo');
    expect(furthestStep(draft({ photos: [failing, photo()] }), 'strict', START)).toBe('details');
  });

  it('may be sent exactly when the server would accept it, also with a wrong clock', () => {
    const meters = fc.double({ min: -7, max: 7, noNaN: true });
    const shots = fc.array(fc.tuple(meters, fc.integer({ min: -9, max: 9 })), { maxLength: 4 });
    const town = ruleTown();
    const verdicts = new Set<boolean>();

    fc.assert(
      fc.property(
        meters,
        meters,
        shots,
        fc.constantFrom(0, 400 * DAY_MS),
        (pin, accuracy, taken, errorMs) => {
          const now = START + errorMs;
          const place = placeAt(eastOfSpot(pin), fixAt(0, Math.abs(accuracy)));
          const photos = taken.map(([east, days]) =>
            photo({ ...eastOfSpot(east), takenAt: exifTime(now + days * DAY_MS) }),
          );
          const made = draft({ place, photos });
          const times = { createdAt: now, sentAt: now + DAY_MS, arrivedAt: START + DAY_MS };
          const { outcome } = town.send(RESIDENT, 'report.create', payloadOf(made, place), times);

          verdicts.add(outcome === 'accepted');
          expect(mayOpen('details', made, 'strict', now)).toBe(outcome === 'accepted');
        },
      ),
      { seed: 5, numRuns: 300 },
    );
    expect(verdicts.size).toBe(2);
  });
});

describe('drift between confirming and the shutter', () => {
  const drifted = draft({ photos: [photo({ ...eastOfSpot(9), source: 'shutter' })] });

  it('offers the live fix, never the place that the photo claims', () => {
    expect(placeAfterDrift(drifted, fixAt(11), START)).toEqual(placeAt(eastOfSpot(11), fixAt(11)));
  });

  it('offers nothing where moving would not help, or is not needed', () => {
    expect(placeAfterDrift(drifted, null, START)).toBeNull();
    expect(placeAfterDrift(drifted, fixAt(9, 12), START)).toBeNull();
    expect(placeAfterDrift(drifted, fixAt(40), START)).toBeNull();
    expect(placeAfterDrift(draft({ photos: [photo()] }), fixAt(2), START)).toBeNull();
  });
});

describe('mending a refused report', () => {
  const sent = draft({ description: 'Deep', photos: [photo()], isPrivate: true });
  const action = {
    id: 'first',
    kind: 'report.create',
    v: 1,
    createdAt: START,
    payload: payloadOf(sent, HERE),
  };

  it('gives back everything that was sent', () => {
    expect(draftToMend(action, { code: 'unknown_category' })).toEqual({ ...sent, mends: 'first' });
  });

  it('asks for the place again where the report came too late', () => {
    expect(draftToMend(action, { code: 'report_too_late' })).toEqual({
      ...sent,
      place: null,
      mends: 'first',
    });
  });
});
