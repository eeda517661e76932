import { expect, vi } from 'vitest';
import { cell } from '../../src/device/live';
import { openLocation } from '../../src/device/location/location';
import '../../src/device/location/service';
import { distanceMeters, offsetBy } from '../../src/domain/geo/position';

const EDGE = { lat: 48.1, lon: 11.5 };
const marginMeters = (fix) => Math.max(0, distanceMeters(EDGE, fix) - fix.accuracyMeters);
export const away = (meters, accuracyMeters = 5) => ({
  ...offsetBy(EDGE, meters, 0),
  accuracyMeters,
});
export const pass = (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds);

/** The location service alone, on fake timers. `answer` is what the system says to each new request. */
export async function phone({
  isGranted = true,
  stored = new Map(),
  isDemo = false,
  ...more
} = {}) {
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
