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
import { DAY_MS, HOUR_MS } from '../actions/clock';
import { evidenceFailures } from './evidence-policy';

const WEEK_MS = 7 * DAY_MS;
const SOUND = { position: SPOT, fix: { ...SPOT, accuracyMeters: 5 }, photos: [photo()] };

function submit(categoryId: string, changes: object, times: object = {}) {
  const town = ruleTown();
  const payload = { categoryId, ...SOUND, ...changes };
  const timing = { createdAt: START, sentAt: START, arrivedAt: START, ...times };
  return { town, ...town.send(RESIDENT, 'report.create', payload, timing) };
}

const claiming = (claims: object) => ({ photos: [photo(claims)] });
const sentAfter = (delayMs: number) => ({ sentAt: START + delayMs, arrivedAt: START + delayMs });

describe('a strict category', () => {
  it.each([
    ['a pin exactly 5 m from the fix', { position: eastOfSpot(5) }],
    ['a photo taken exactly 5 m away', claiming(eastOfSpot(5))],
    ['a photo exactly 7 days old', claiming({ takenAt: exifTime(START - WEEK_MS) })],
    [
      'a time without a zone that is within 7 days somewhere on earth',
      claiming({ takenAt: exifTime(START - WEEK_MS - 11 * HOUR_MS), offset: null }),
    ],
    ['one sound photo beside a stripped one', { photos: [photo({ lat: null }, 'b'), photo()] }],
  ])('does not refuse %s', (_what, changes) => {
    expect(submit('pothole', changes).outcome).toBe('accepted');
  });

  it('waits for its photo, which a standard category does not', () => {
    expect(submit('pothole', {})).toMatchObject({ needs: [expect.stringMatching(/^upload:/)] });
    expect(submit('rubbish', {})).toMatchObject({ needs: [] });
  });

  it('takes a report 7 days late, and not a second later', () => {
    expect(submit('pothole', {}, sentAfter(WEEK_MS)).outcome).toBe('accepted');
    expect(submit('pothole', {}, sentAfter(WEEK_MS + 1_000)).outcome).toBe('report_too_late');
  });

  it.each([
    ['the phone', START - 400 * DAY_MS],
    ['a camera that is right', START],
  ])('does not refuse a phone a year behind, with a photo stamped by %s', (_clock, takenAt) => {
    const wrong = START - 400 * DAY_MS;
    const times = { createdAt: wrong, sentAt: wrong };
    const changes = claiming({ takenAt: exifTime(takenAt) });
    expect(submit('pothole', changes, times).outcome).toBe('accepted');
  });

  it('flags and accepts a report that looks late because the clock jumped', () => {
    const lastContact = { deviceTime: START - 9 * DAY_MS, serverTime: START - 9 * DAY_MS };
    const { town, id } = submit('pothole', {}, { lastContact, sentAt: START + 30 * DAY_MS });
    expect(town.kase(id).evidence[0]!.checks.clockJumped).toBe(true);
  });
});

describe.each([
  ['no fix', { fix: null }, 'location_required'],
  ['an accuracy of 5.01 m', { fix: { ...SPOT, accuracyMeters: 5.01 } }, 'accuracy_too_low'],
  ['a pin 5.1 m from the fix', { position: eastOfSpot(5.1) }, 'pin_too_far'],
  ['no photo', { photos: [] }, 'photo_required'],
  ['a photo 5.1 m from the fix', claiming(eastOfSpot(5.1)), 'photo_too_far'],
  ['a stale photo', claiming({ takenAt: exifTime(START - WEEK_MS - 1_000) }), 'photo_too_old'],
  ['a photo from next month', claiming({ takenAt: '2026-04-10T12:00:00' }), 'photo_too_old'],
  ['a zeroed position', claiming({ lat: 0, lon: 0 }), 'exif_missing'],
  ['a position off the earth', claiming({ lat: 95 }), 'exif_missing'],
  ['no time', claiming({ takenAt: null }), 'exif_missing'],
  ['a zeroed time', claiming({ takenAt: '0000-00-00T00:00:00' }), 'exif_missing'],
  ['a day that does not exist', claiming({ takenAt: '2026-02-31T23:00:00' }), 'exif_missing'],
])('a report with %s', (_fault, changes, code) => {
  it('is refused in a strict category', () => {
    expect(submit('pothole', changes).outcome).toBe(code);
  });

  it('is accepted in a standard one, with the fault on record', () => {
    const { town, id } = submit('rubbish', changes);
    const failures = evidenceFailures(town.kase(id).evidence[0]!.checks);
    expect(failures.map((failure) => failure.code)).toEqual([code]);
  });
});

it('never lets EXIF place a report', () => {
  const { town, id } = submit('rubbish', claiming(eastOfSpot(900)));
  expect(town.kase(id).position).toEqual(SPOT);
});
