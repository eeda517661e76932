import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { away, pass, phone } from '../../../tests/support/location-phone';
import { HOUR_MS, MINUTE_MS } from '../../domain/actions/clock';
import { readLastFix } from './last-fix';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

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
