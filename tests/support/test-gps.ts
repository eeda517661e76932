import type { Gps, GpsEvent } from '../../src/device/location/gps';
import type { Position } from '../../src/domain/geo/position';

/** A receiver that answers at once. Until it is given a position, location is not allowed. */
export function testGps(now: () => number) {
  const listeners = new Set<(event: GpsEvent) => void>();
  let position: Position | null = null;
  const reading = (): GpsEvent =>
    position ? { ...position, accuracyMeters: 5, timestamp: now() } : 'denied';

  const gps: Gps = {
    watch(onEvent) {
      listeners.add(onEvent);
      queueMicrotask(() => listeners.has(onEvent) && onEvent(reading()));
      return () => void listeners.delete(onEvent);
    },
    isGranted: async () => position !== null,
    answersAfresh: true,
  };

  return {
    ...gps,
    isOn: () => listeners.size > 0,
    moveTo(next: Position) {
      position = next;
      [...listeners].forEach((listener) => listener(reading()));
    },
  };
}
