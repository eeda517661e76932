import fc from 'fast-check';
import { expect, it } from 'vitest';
import { mergeHeard, type Heard } from './heard';

const NEWS = {
  loudness: 'alarm',
  partIds: ['north'],
  raisedAt: 1,
  isShown: false,
  isNotified: false,
};
const TOLD = { version: 1, hasStarted: true, warned: 'inside', wasConcerned: true, keptUntil: 9 };

function heard(told, news?): Heard {
  return {
    held: [],
    memory: { triggers: {}, told: told ? { 'fair/north': { ...TOLD, ...told } } : {} },
    pending: news ? { fair: { ...NEWS, ...news } } : {},
  };
}
const merge = (own, other, serverTime = 0) => mergeHeard(own, other, null, serverTime);

it('brings news to the side that has not had it', () => {
  const notified = heard({}, { isNotified: true });
  expect(merge(heard(null), notified)).toEqual(notified);
  expect(merge(heard({ warned: 'no', wasConcerned: false }), notified)).toEqual(notified);
});

it('does not bring back what was acknowledged, and does bring its update', () => {
  expect(merge(heard({}), heard({}, {})).pending).toEqual({});
  expect(merge(heard({}, {}), heard({})).pending).toEqual({});
  expect(merge(heard({}), heard({ version: 2 }, {})).pending).toEqual({ fair: NEWS });
});

it('knows that one piece of news was both shown and notified', () => {
  const both = merge(heard({}, { isShown: true }), heard({}, { isNotified: true }));
  expect(both.pending.fair).toMatchObject({ isShown: true, isNotified: true });
});

it('forgets what has lapsed', () => {
  expect(merge(heard({}), heard({}), 9).memory.told).toEqual({});
});

it('remembers the same whichever side merges, and however often', () => {
  const side = fc
    .record({
      version: fc.integer({ min: 1, max: 3 }),
      hasStarted: fc.boolean(),
      warned: fc.constantFrom('no', 'in-doubt', 'needlessly', 'inside'),
      wasConcerned: fc.boolean(),
    })
    .map((told) => heard(told));

  const agree = fc.property(side, side, (app, runner) => {
    const merged = merge(app, runner);
    expect(merge(runner, app)).toEqual(merged);
    expect(merge(merged, runner)).toEqual(merged);
  });
  fc.assert(agree, { seed: 1 });
});
