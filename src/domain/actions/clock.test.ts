import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { START } from '../../../tests/support/rule-town';
import type { Action } from './action';
import { DAY_MS, HOUR_MS, timingOf } from './clock';

const RUNS = { seed: 7, numRuns: 500 };
const errorMs = fc.integer({ min: -20_000 * DAY_MS, max: 20_000 * DAY_MS });
const waitMs = fc.integer({ min: 0, max: 60 * DAY_MS });

/** Made at START, an hour after the last contact, by a clock that is off by these amounts. */
function timing(delayMs: number, [atContact, atMaking, atSending]: [number, number, number]) {
  return timingOf({
    lastContact: { serverTime: START - HOUR_MS, deviceTime: START - HOUR_MS + atContact },
    createdAt: START + atMaking,
    sentAt: START + delayMs + atSending,
    arrivedAt: START + delayMs,
  } as Action);
}

describe('when an action was made', () => {
  it('is not moved by a clock that is steadily wrong', () => {
    const property = fc.property(waitMs, errorMs, (delayMs, off) => {
      expect(timing(delayMs, [off, off, off])).toEqual({ madeAt: START, clockJumped: false });
    });
    fc.assert(property, RUNS);
  });

  it('is never before the last contact or after the arrival, however the clock jumps', () => {
    const property = fc.property(waitMs, fc.tuple(errorMs, errorMs, errorMs), (delayMs, errors) => {
      const { madeAt } = timing(delayMs, errors);
      expect(madeAt).toBeGreaterThanOrEqual(START - HOUR_MS);
      expect(madeAt).toBeLessThanOrEqual(START + delayMs);
    });
    fc.assert(property, RUNS);
  });

  it.each<[string, [number, number, number]]>([
    ['forwards before sending', [0, 0, 30 * DAY_MS]],
    ['backwards before sending', [0, 0, -30 * DAY_MS]],
    ['to 1970 with a flat battery, and back on reconnecting', [0, -START, 0]],
    ['into the future and back', [0, 30 * DAY_MS, 0]],
  ])('is marked as a guess where the clock jumped %s', (_way, errors) => {
    expect(timing(HOUR_MS, errors).clockJumped).toBe(true);
  });

  it('is not doubted for a few seconds of drift', () => {
    expect(timing(DAY_MS, [0, 2_000, 9_000]).clockJumped).toBe(false);
  });

  it('is its arrival where a device that never made contact sends it before making it', () => {
    const action = { createdAt: START + DAY_MS, sentAt: START, arrivedAt: START } as Action;
    expect(timingOf(action)).toEqual({ madeAt: START, clockJumped: true });
  });
});
