import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../domain/actions/clock';
import { distanceMeters, offsetBy } from '../../domain/geo/position';
import { cell } from '../live';
import { readLastFix } from './last-fix';
import { openLocation } from './location';
import './service';

const EDGE = { lat: 48.1, lon: 11.5 };
const marginMeters = (fix) => Math.max(0, distanceMeters(EDGE, fix) - fix.accuracyMeters);
const away = (meters, accuracyMeters = 5) => ({ ...offsetBy(EDGE, meters, 0), accuracyMeters });
const pass = (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds);

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** `answer` is what the system says to each new request. */
async function phone({ isGranted = true, stored = new Map(), isDemo = false, ...more } = {}) {
  const watches = new Map();
  const announced = cell(null);
  const gps = {
    answersAfresh: more.answersAfresh,
    isGranted: async () => isGranted,
    followPermission: (listener) => announced.subscribe(() => listener(announced.get())),
    watch(onEvent, options) {
      const watch = {};
      watches.set(watch, { onEvent, ...options });
      if (more.answer) queueMicrotask(() => watches.has(watch) && onEvent(more.answer()));
      return () => watches.delete(watch);
    },
  };
  const write = vi.fn(async (key, value) => stored.set(key, value));
  const platform = {
    shelf: { read: async (key) => stored.get(key), write },
    isVisible: cell(true),
    now: () => Date.now(),
    afterStartup: Promise.resolve(),
    reportFault: expect.unreachable,
  };
  const battery = cell(null);
  const closing = new AbortController();
  const location = openLocation(platform, { gps, battery }, cell({ isDemo }), closing.signal);
  await pass(0);
  await vi.dynamicImportSettled();
  await pass(0);

  const tell = (event) => [...watches.values()].forEach(({ onEvent }) => onEvent(event));
  const emit = (fix) => tell({ ...fix, timestamp: Date.now() });
  return {
    ...platform,
    location,
    battery,
    closing,
    watches,
    tell,
    announce: announced.set,
    emit,
    /** Two readings show that the phone is not on a train. */
    standAt(fix) {
      emit(fix);
      vi.setSystemTime(Date.now() + 1_000);
      emit(fix);
    },
    need: (need = {}) => location.need({ purpose: 'Testing', marginMeters, ...need }),
    gps: () => [...watches.values()].map(({ precision }) => precision).join() || 'off',
  };
}

describe('the GPS', () => {
  it('runs only while something needs it, and leaves no timer behind', async () => {
    const { location, need, gps, emit } = await phone();
    location.lastFix.subscribe(() => undefined);
    expect(gps()).toBe('off');

    const stops = [need(), need()];
    emit(away(20));
    stops[0]();
    expect(gps()).toBe('high');
    stops[1]();
    expect([gps(), vi.getTimerCount()]).toEqual(['off', 0]);
  });

  it('rests for less time than a car needs, and wakes coarse where the edge is far', async () => {
    const { need, gps, emit } = await phone();
    need();
    emit(away(3_505));
    // Until a second fix, it may be on a train.
    await pass(20_000);
    expect(gps()).toBe('coarse');
    emit(away(3_505));
    await pass(89_000);
    expect(gps()).toBe('off');
    await pass(2_000);
    expect(gps()).toBe('coarse');
    await pass(5_000);
    expect(gps()).toBe('high');
  });

  it('gives each new need a fix at once, and serves the nearest edge', async () => {
    const { need, gps, emit } = await phone();
    need();
    emit(away(9_000));
    need({ marginMeters: () => 30 });
    expect(gps()).toBe('high');
    emit(away(9_000));
    expect(gps()).toBe('high');
  });

  it('notices a jump at once during an emergency on screen', async () => {
    const { location, need, gps, emit } = await phone();
    need({ isEmergency: true });
    emit(away(9_000));
    expect(gps()).toBe('coarse');
    emit(away(10));
    expect([gps(), location.lastFix.get()]).toEqual(['high', { ...away(10), at: Date.now() }]);
  });

  it('pauses a search that finds nothing, unless it is an emergency', async () => {
    const { need, gps } = await phone();
    need();
    await pass(MINUTE_MS);
    expect(gps()).toBe('off');
    await pass(100_000);
    expect(gps()).toBe('high');
    need({ isEmergency: true });
    await pass(MINUTE_MS);
    expect(gps()).toBe('high');
  });

  it('goes passive under 15% battery, except for a screen, an emergency or a charger', async () => {
    const { location, need, gps, battery } = await phone();
    need();
    battery.set({ level: 0.15, isCharging: false });
    expect(gps()).toBe('high');
    battery.set({ level: 0.14, isCharging: false });
    expect(gps()).toBe('passive');

    const starts = [() => need({ isEmergency: true }), () => location.current.subscribe(vi.fn())];
    for (const start of starts) {
      const stop = start();
      expect(gps()).toBe('high');
      stop();
      await pass(0);
      expect(gps()).toBe('passive');
    }
    battery.set({ level: 0.14, isCharging: true });
    expect(gps()).toBe('high');
  });

  it('goes on behind a hidden page only for a need that asks, and then never lets go', async () => {
    const { need, gps, emit, isVisible, watches } = await phone();
    need({ isEmergency: true });
    isVisible.set(false);
    expect(gps()).toBe('off');

    need({ inBackground: true });
    emit(away(9_000));
    expect([...watches.values()]).toMatchObject([{ precision: 'passive', inBackground: true }]);
    isVisible.set(true);
    expect(gps()).toBe('high');
  });

  it('looks again in time after the clock is set back', async () => {
    const { need, gps, standAt } = await phone();
    need();
    standAt(away(700));
    expect(gps()).toBe('off');
    vi.setSystemTime(Date.now() - HOUR_MS);
    await pass(20_000);
    expect(gps()).toBe('high');
  });

  it('stops when the device closes', async () => {
    const { need, gps, emit, closing } = await phone();
    need({ isEmergency: true });
    emit(away(10));
    closing.abort();
    expect([gps(), vi.getTimerCount()]).toEqual(['off', 0]);
  });
});

describe('the permission', () => {
  it('is never asked for by a need, which starts once it is there', async () => {
    const { need, gps, announce } = await phone({ isGranted: false });
    need();
    await pass(MINUTE_MS);
    expect(gps()).toBe('off');
    announce('granted');
    expect(gps()).toBe('high');
  });

  it.each([
    ['granted', () => ({ ...away(9), timestamp: Date.now() })],
    ['denied', () => 'denied'],
  ])('can be asked for, and is %s', async (expected, answer) => {
    const { location, gps } = await phone({ isGranted: false, answer });
    expect(await location.askPermission()).toBe(expected === 'granted');
    expect([location.permission.get(), gps()]).toEqual([expected, 'off']);
  });

  it('takes the last fix with it when it is withdrawn', async () => {
    const { location, need, gps, emit, tell, shelf } = await phone();
    need();
    emit(away(10));
    tell('denied');
    expect([gps(), location.lastFix.get(), await readLastFix({ shelf })]).toEqual([
      'off',
      null,
      null,
    ]);
  });
});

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
