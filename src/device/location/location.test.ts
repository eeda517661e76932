import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { HOUR_MS, MINUTE_MS } from '../../domain/actions/clock';
import { cell } from '../live';
import { shutterStamp } from '../photos/shutter-stamp';
import { openLocation } from './location';

const HERE = { lat: 48.1, lon: 11.5, accuracyMeters: 4 };

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

/** `answer` is what the system says to each new request. */
async function phone({ isDemo = false, stored = new Map(), answer = () => undefined } = {}) {
  const watchers = new Set<(event: unknown) => void>();
  const gps = {
    isGranted: async () => false,
    watch(onEvent) {
      watchers.add(onEvent);
      const first = answer();
      if (first) queueMicrotask(() => onEvent(first));
      return () => watchers.delete(onEvent);
    },
  };
  const shelf = {
    read: async (key) => stored.get(key),
    write: async (key, value) => stored.set(key, value),
  };
  const isVisible = cell(true);
  const platform = {
    shelf,
    isVisible,
    now: () => Date.now(),
    afterStartup: new Promise(() => undefined),
    reportFault: expect.unreachable,
  };
  const { signal } = new AbortController();
  const location = openLocation(platform, { gps, battery: cell(null) }, cell({ isDemo }), signal);
  const stop = location.current.subscribe(() => undefined);
  await vi.advanceTimersByTimeAsync(0);

  const emit = (event) => [...watchers].forEach((watcher) => watcher(event));
  return { location, state: location.current.get, emit, stop, watchers, isVisible };
}

describe('a fix', () => {
  it('is ignored when it is stale, however often the system repeats it', async () => {
    const cached = { ...HERE, timestamp: Date.now() - 3 * MINUTE_MS };
    const { state, emit } = await phone({ answer: () => cached });
    await vi.advanceTimersByTimeAsync(MINUTE_MS);
    expect(state()).toEqual({ status: 'searching', fix: null });

    emit({ ...HERE, timestamp: Date.now() });
    expect(state()).toEqual({ status: 'found', fix: HERE });
  });

  it('expires when the receiver falls silent', async () => {
    const { state, emit } = await phone();
    emit({ ...HERE, timestamp: Date.now() });
    await vi.advanceTimersByTimeAsync(16_000);
    expect(state()).toEqual({ status: 'searching', fix: null });
  });

  it.each([
    ['anew', () => Date.now()],
    ['once', (start) => start],
  ])('stays live on a phone that stands still, and stamps its answers %s', async (_, stamp) => {
    const start = Date.now();
    const { location, state } = await phone({
      answer: () => ({ ...HERE, timestamp: stamp(start) }),
    });
    const onChange = vi.fn();
    location.current.subscribe(onChange);
    await vi.advanceTimersByTimeAsync(5 * MINUTE_MS);

    expect(state().fix).toEqual(HERE);
    expect(onChange).not.toHaveBeenCalled();
  });

  it('is believed on a wrong clock once readings keep step, but not the cached one before', async () => {
    const { state, emit } = await phone();
    const satelliteTime = () => Date.now() + 5 * HOUR_MS;
    emit({ ...HERE, lat: 1, timestamp: satelliteTime() - 10 * MINUTE_MS });
    emit({ ...HERE, lat: 48.10001, timestamp: satelliteTime() });
    expect(state().fix).toBeNull();

    await vi.advanceTimersByTimeAsync(900);
    emit({ ...HERE, timestamp: satelliteTime() });
    expect(state().fix).toEqual(HERE);
    await vi.advanceTimersByTimeAsync(16_000);
    expect(state().fix).toBeNull();
  });

  it('is believed at once on a wrong clock whose error the server has shown', async () => {
    const contact = { deviceTime: 0, serverTime: 5 * HOUR_MS };
    const { state, emit } = await phone({ stored: new Map([['last-contact', contact]]) });
    emit({ ...HERE, timestamp: Date.now() + 5 * HOUR_MS });
    expect(state().fix).toEqual(HERE);
  });

  it('does not outlast a page that is hidden', async () => {
    const { state, emit, isVisible, watchers } = await phone();
    emit({ ...HERE, timestamp: Date.now() });
    isVisible.set(false);
    expect(watchers.size).toBe(0);
    isVisible.set(true);
    expect(state()).toEqual({ status: 'searching', fix: null });
  });
});

describe('the GPS', () => {
  it('asks no more once denied, until the person retries', async () => {
    const { location, state, emit, watchers } = await phone();
    emit('denied');
    await vi.advanceTimersByTimeAsync(MINUTE_MS);
    expect([state().status, watchers.size]).toEqual(['denied', 0]);

    location.retry();
    expect([state().status, watchers.size]).toEqual(['searching', 1]);
  });

  it('stops with its last subscriber', async () => {
    const { state, stop, watchers } = await phone();
    stop();
    await vi.advanceTimersByTimeAsync(0);
    expect([state().status, watchers.size]).toEqual(['off', 0]);
  });

  it('gives way to a simulated position in the demo alone, also after a reload', async () => {
    const stored = new Map();
    (await phone({ isDemo: true, stored })).location.simulate(HERE);

    const demo = await phone({ isDemo: true, stored });
    expect([demo.state().fix, demo.watchers.size]).toEqual([HERE, 0]);

    const real = await phone({ stored });
    real.location.simulate(HERE);
    expect([real.state().fix, real.location.simulated.get()]).toEqual([null, null]);
  });
});

it.each([
  ['America/St_Johns', '2026-01-01T20:30:00', '-03:30'],
  ['Asia/Kathmandu', '2026-01-02T05:45:00', '+05:45'],
  ['UTC', '2026-01-02T00:00:00', '+00:00'],
])('stamps a shot in %s with the local time and its offset', (zone, takenAt, offset) => {
  vi.stubEnv('TZ', zone);
  const stamp = shutterStamp(Date.UTC(2026, 0, 2), HERE);
  expect(stamp).toEqual({ lat: 48.1, lon: 11.5, takenAt, offset, source: 'shutter' });
});
