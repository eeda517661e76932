import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { areaOf, square } from '../../../tests/support/areas';
import { DAY_MS } from '../actions/clock';
import { offsetBy } from '../geo/position';
import { stepTriggers } from './step-triggers';
import { indexTriggers } from './trigger-index';

const CENTRE = { lat: 48.1, lon: 11.5 };
const area = areaOf([square(CENTRE, 1_000)]);
const trigger = (more = {}) => {
  return { id: 'fire', version: 1, area, startsAt: 100, endsAt: 200, inDoubt: 'inside', ...more };
};

/** Restarts before every fix, with its memory stored as text. */
function phone() {
  let stored = '{}';
  return {
    memory: () => JSON.parse(stored),
    /** `meters` is how far beyond the eastern edge. */
    step(
      meters,
      { accuracyMeters = 5, triggers = [trigger()], earliest = 150, latest = earliest } = {},
    ) {
      const fix = { ...offsetBy(CENTRE, 500 + meters, 0), accuracyMeters };
      const time = { earliest, latest };
      const step = stepTriggers(indexTriggers(triggers), JSON.parse(stored), { fix, time });
      stored = JSON.stringify(step.memory);
      if (step.fired.length > 0) return 'fired';
      return step.inside.length > 0 ? 'inside' : 'outside';
    },
  };
}

describe('firing', () => {
  it('happens once, however often the phone comes back', () => {
    const { step } = phone();
    const steps = [100, -10, -50, 100, -50].map((meters) => step(meters));
    expect(steps).toEqual(['outside', 'fired', 'inside', 'outside', 'inside']);
  });

  it('happens again for a newer version, and never for an older one', () => {
    const { step } = phone();
    const steps = [1, 3, 2, 3, 1].map((version) => step(-50, { triggers: [trigger({ version })] }));
    expect(steps).toEqual(['fired', 'fired', 'inside', 'inside', 'inside']);
  });

  it('heeds only the newest of two versions that are listed together', () => {
    const moved = trigger({ version: 2, area: areaOf([square({ lat: 0, lon: 0 }, 100)]) });
    expect(phone().step(-50, { triggers: [moved, trigger()] })).toBe('outside');
  });

  it('gives versions in rising order, whatever the walk and the order of arrival', () => {
    const anyStep = fc.tuple(fc.integer({ min: -60, max: 60 }), fc.integer({ min: 1, max: 5 }));
    const property = fc.property(fc.array(anyStep, { maxLength: 40, size: 'max' }), (walk) => {
      const { step } = phone();
      let newest = 0;
      for (const [meters, version] of walk) {
        const hasFired = step(meters, { triggers: [trigger({ version })] }) === 'fired';
        if (version <= newest) expect(hasFired).toBe(false);
        else if (meters < 5) expect(hasFired).toBe(true);
        if (hasFired) newest = version;
      }
    });
    fc.assert(property, { seed: 1 });
  });

  it.each([
    [50, 99, 'outside'],
    [50, 100, 'fired'],
    [199, 900, 'fired'],
    [200, 200, 'outside'],
  ])('between %i and %i by the server’s clock: %s', (earliest, latest, expected) => {
    expect(phone().step(-50, { earliest, latest })).toBe(expected);
  });

  it.each(['constructor', '__proto__'])('treats %s as any other id', (id) => {
    const { step } = phone();
    const triggers = [trigger({ id })];
    expect([step(-50, { triggers }), step(-50, { triggers })]).toEqual(['fired', 'inside']);
  });
});

describe('doubt', () => {
  it.each([
    [20, 30],
    [-20, 30],
    [-500, 5_000],
    [3_000, 5_000],
    [-500, NaN],
  ])('at %i m, ±%d m, is settled by the trigger', (meters, accuracyMeters) => {
    const triggers = [trigger({ inDoubt: 'outside' })];
    expect(phone().step(meters, { accuracyMeters })).toBe('fired');
    expect(phone().step(meters, { accuracyMeters, triggers })).toBe('outside');
  });

  it('does not carry over to a new version that asks for certainty', () => {
    const { step } = phone();
    const version = (version) => [trigger({ version, inDoubt: 'outside' })];
    expect(step(-50, { triggers: version(1) })).toBe('fired');
    expect(step(0, { triggers: version(1) })).toBe('inside');
    expect(step(0, { triggers: version(2) })).toBe('outside');
  });

  it('changes nothing for a fix that is nowhere', () => {
    const { step } = phone();
    expect([NaN, -50, NaN].map((meters) => step(meters))).toEqual(['outside', 'fired', 'inside']);
  });
});

describe('at an edge', () => {
  it.each(['inside', 'outside'])('jitter never flaps, where doubt means %s', (inDoubt) => {
    const anyJitter = fc.array(fc.integer({ min: -19, max: 19 }), { minLength: 30 });
    const property = fc.property(anyJitter, (jitter) => {
      const { step } = phone();
      const steps = jitter.map((meters) => step(meters, { triggers: [trigger({ inDoubt })] }));
      expect(steps.join(' ')).toMatch(/^(outside ?)*(fired( inside)*)?$/);
    });
    fc.assert(property, { seed: 1 });
  });

  it('sharp and vague fixes in turn settle on inside, until the phone really leaves', () => {
    const { step } = phone();
    const steps = [50, 5, 50, 5, 50, 5].map((accuracyMeters) => step(40, { accuracyMeters }));
    expect(steps).toEqual(['fired', 'outside', 'inside', 'inside', 'inside', 'inside']);
    expect(step(70)).toBe('outside');
  });
});

describe('the memory', () => {
  it('is the same object while nothing changes', () => {
    const index = indexTriggers([trigger()]);
    const now = { fix: { ...CENTRE, accuracyMeters: 5 }, time: { earliest: 150, latest: 150 } };
    const { memory } = stepTriggers(index, Object.freeze({}), now);
    expect(stepTriggers(index, memory, now).memory).toBe(memory);
  });

  it.each([200, Infinity])(
    'outlasts a start with no triggers, for one that ends at %d',
    (endsAt) => {
      const { step } = phone();
      const lists = [[trigger({ endsAt })], [], [], [trigger({ endsAt })]];
      const steps = lists.map((triggers) => step(-50, { triggers }));
      expect(steps).toEqual(['fired', 'outside', 'outside', 'inside']);
    },
  );

  it('forgets a trigger a week after its end, but not for a clock that runs ahead', () => {
    const { step, memory } = phone();
    step(-50);
    step(900, { triggers: [], latest: 99 * DAY_MS });
    step(900, { triggers: [], earliest: 6 * DAY_MS });
    expect(Object.keys(memory())).toEqual(['fire']);
    step(900, { triggers: [], earliest: 8 * DAY_MS });
    expect(memory()).toEqual({});
  });

  it('keeps a trigger whose end was put off, also through a start with no triggers', () => {
    const { step } = phone();
    const triggers = [trigger({ endsAt: 30 * DAY_MS })];
    step(-50);
    step(900, { triggers });
    step(900, { triggers: [], earliest: 10 * DAY_MS });
    expect(step(-50, { triggers, earliest: 10 * DAY_MS })).toBe('inside');
  });
});
