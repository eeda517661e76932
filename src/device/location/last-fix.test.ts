import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { away, pass, phone } from '../../../tests/support/location-phone';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../domain/actions/clock';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('the last fix', () => {
  it('comes from a screen too, which is listed by its purpose', async () => {
    const { location, emit } = await phone();
    const stop = location.currentFor('Reporting').subscribe(() => undefined);
    emit(away(10));
    expect(location.lastFix.get()).toMatchObject(away(10));
    expect(location.activity.get().screens).toEqual([{ purpose: 'Reporting' }]);
    stop();
    expect(location.activity.get()).toMatchObject({
      screens: [],
      endedAt: { Reporting: Date.now() },
    });
  });

  it.each([10, 50_000])('stays fresh in a browser that stands still %i m off', async (meters) => {
    const reading = { ...away(meters), timestamp: Date.now() - HOUR_MS };
    const { location, need } = await phone({ answersAfresh: true, answer: () => reading });
    need();
    await pass(0);
    for (let minute = 0; minute < 30; minute++) {
      expect(Date.now() - location.lastFix.get().at).toBeLessThanOrEqual(4 * MINUTE_MS);
      await pass(MINUTE_MS);
    }
  });

  it('follows a jump in a browser whose clock is wrong', async () => {
    const { location, need, emit, tell } = await phone({ answersAfresh: true });
    need({ isEmergency: true });
    emit(away(9_000));
    tell({ ...away(10), timestamp: Date.now() - HOUR_MS });
    expect(location.lastFix.get()).toMatchObject(away(10));
  });

  it('is never a reading that a phone had cached, or one that is nowhere', async () => {
    const cached = { ...away(10), timestamp: Date.now() - HOUR_MS };
    const { location, need, emit } = await phone({ answer: () => cached });
    need();
    await pass(20_000);
    emit({ ...away(10), lat: NaN });
    expect(location.lastFix.get()).toBeNull();
  });

  it('waits for the GPS when a coarse fix lies across an edge', async () => {
    const { location, need, gps, emit, standAt } = await phone();
    const seen = [];
    location.lastFix.subscribe(() => seen.push(location.lastFix.get().accuracyMeters));
    need();
    standAt(away(1_405));
    await pass(31_000);
    emit(away(1_400, 2_000));
    expect(gps()).toBe('high');
    await pass(4_000);
    emit(away(1_400, 6));
    await pass(10_000);
    expect(seen).toEqual([5, 5, 6]);
  });

  it('is the vague one after all where the GPS finds nothing better', async () => {
    const { location, need, emit, standAt } = await phone();
    need();
    standAt(away(1_405));
    await pass(31_000);
    emit(away(1_400, 2_000));
    await pass(6_000);
    expect(location.lastFix.get().accuracyMeters).toBe(2_000);
  });

  it('is a vague one at once where nothing better is known', async () => {
    const { location, need, emit } = await phone();
    need();
    emit(away(100, 500));
    expect(location.lastFix.get().accuracyMeters).toBe(500);
  });

  it('is stored alone, seldom while it barely moves, and at once after a jump', async () => {
    const stored = new Map();
    const { need, emit, shelf, isVisible } = await phone({ stored });
    need();
    for (let second = 0; second < 60; second++) {
      emit(away(second));
      await pass(1_000);
    }
    expect(shelf.write).toHaveBeenCalledTimes(2);
    emit(away(200));
    expect([...stored.values()]).toEqual([{ ...away(200), at: Date.now() }]);

    emit(away(201));
    isVisible.set(false);
    expect((await phone({ stored })).location.lastFix.get()).toMatchObject(away(201));
    vi.setSystemTime(Date.now() + 2 * DAY_MS);
    await phone({ stored });
    expect([...stored.values()]).toEqual([null]);
  });

  it('follows the demo’s position with the GPS off, and goes with it', async () => {
    const { location, need, gps } = await phone({ isDemo: true, isGranted: false });
    need();
    location.simulate(away(10));
    await pass(HOUR_MS);
    expect(location.lastFix.get()).toEqual({ ...away(10), at: Date.now() });
    expect([gps(), location.permission.get()]).toEqual(['off', 'granted']);
    location.simulate(null);
    expect(location.lastFix.get()).toBeNull();
  });
});
