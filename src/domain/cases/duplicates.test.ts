import { describe, expect, it } from 'vitest';
import {
  ADMIN,
  eastOfSpot,
  NEIGHBOUR,
  OFFICE,
  resident,
  RESIDENT,
  ruleTown,
} from '../../../tests/support/rule-town';
import { DAY_MS } from '../actions/clock';
import { CATEGORIES } from '../town/category';
import { reportsOf, type Case } from './case';

const counts = (cases: readonly Case[]) => cases.map((kase) => reportsOf(kase).length);

describe('a second report', () => {
  it.each([
    ['4.99 m away joins', { position: eastOfSpot(4.99) }, [2]],
    ['5.01 m away does not join', { position: eastOfSpot(5.01) }, [1, 1]],
    ['of another category does not join', { categoryId: 'graffiti' }, [1, 1]],
  ])('%s', (_what, payload, expected) => {
    const { report, cases } = ruleTown();
    report();
    report(NEIGHBOUR, payload);
    expect(counts(cases())).toEqual(expected);
  });

  it('joins the nearest case, not the oldest', () => {
    const { report, cases } = ruleTown();
    for (const meters of [0, 8, 4.5]) report(RESIDENT, { position: eastOfSpot(meters) });
    expect(counts(cases())).toEqual([1, 2]);
  });

  it("goes by its category's own distance", () => {
    const { report, cases, must, records } = ruleTown();
    const rubbish = records.get(CATEGORIES, 'rubbish');
    must(ADMIN, 'category.save', { ...rubbish, duplicateRadiusMeters: 250 });
    for (const meters of [0, 249]) report(RESIDENT, { position: eastOfSpot(meters) });
    expect(counts(cases())).toEqual([2]);
  });

  it('is not kept apart by the 180th meridian', () => {
    const { report, cases } = ruleTown();
    for (const lon of [179.99999, -179.99999]) report(RESIDENT, { position: { lat: -17, lon } });
    expect(counts(cases())).toEqual([2]);
  });

  it('does not join a public case once its category is private', () => {
    const { report, cases, must, records } = ruleTown();
    report();
    must(ADMIN, 'category.save', { ...records.get(CATEGORIES, 'rubbish'), visibility: 'private' });
    report(NEIGHBOUR);
    expect(cases().map(({ visibility }) => visibility)).toEqual(['public', 'private']);
  });
});

it('makes one case of fifty reports of one spot', () => {
  const { report, cases } = ruleTown();
  for (let person = 0; person < 50; person += 1) report(resident(`person-${person}`));
  expect(counts(cases())).toEqual([50]);
});

describe('a report at a hole already filled', () => {
  function filled() {
    const town = ruleTown();
    const caseId = town.report();
    const whileOpen = town.clock.now;
    town.setStatus(OFFICE, caseId, 'RESOLVED');
    town.clock.now += 2 * DAY_MS;
    return { ...town, caseId, whileOpen };
  }

  it.each([0, -400 * DAY_MS, 400 * DAY_MS])(
    'opens no case if it was made before the fix, by a clock %d ms off',
    (offMs) => {
      const { report, cases, clock, whileOpen } = filled();
      const times = { createdAt: whileOpen + offMs, sentAt: clock.now + offMs };
      report(NEIGHBOUR, {}, { ...times, arrivedAt: clock.now });

      expect(counts(cases())).toEqual([2]);
      expect(cases()[0]!.status).toBe('RESOLVED');
    },
  );

  it('opens a new case if it was made after the fix', () => {
    const { report, cases } = filled();
    report(NEIGHBOUR);
    expect(cases().map(({ status }) => status)).toEqual(['RESOLVED', 'REPORTED']);
  });

  it('joins the case again once that is reopened', () => {
    const { report, cases, setStatus, caseId } = filled();
    setStatus(OFFICE, caseId, 'REPORTED');
    report(NEIGHBOUR);
    expect(counts(cases())).toEqual([2]);
  });
});
