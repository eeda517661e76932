import type { Gps, GpsEvent, WatchOptions } from '../../src/device/location/gps';
import { offsetBy, type Position } from '../../src/domain/geo/position';

/** In seconds. Once it has started, the GPS gives a reading each second. */
const RECEIVER = {
  high: { firstAfter: 4, accuracyMeters: 8 },
  coarse: { firstAfter: 2, every: 30 },
};

/** What the hardware does in one second. */
export type Work = 'gps' | 'scan' | 'awake' | 'asleep';

/**
 * A receiver that takes time to start, and errs within its accuracy. `tick` is one second.
 * `coarseMeters` is what Wi-Fi and masts can give, and `null` with no signal.
 */
export function simulatedGps(
  random: () => number,
  coarseMeters: number | null,
): { gps: Gps; tick(position: Position): Work } {
  let watch: (WatchOptions & { onEvent: (event: GpsEvent) => void; age: number }) | null = null;
  let trackingSeconds = 0;

  function tell(position: Position, accuracyMeters: number): void {
    const error = () => (random() - 0.5) * accuracyMeters;
    const measured = offsetBy(position, error(), error());
    watch?.onEvent({ ...measured, accuracyMeters, timestamp: Date.now() });
  }

  return {
    gps: {
      isGranted: async () => true,
      watch(onEvent, options) {
        watch = { ...options, onEvent, age: 0 };
        return () => (watch = null);
      },
    },

    tick(position) {
      trackingSeconds = watch?.precision === 'high' ? trackingSeconds + 1 : 0;
      if (!watch) return 'asleep';
      if (watch.precision === 'passive') return 'awake';

      if (watch.precision === 'high') {
        const { firstAfter, accuracyMeters } = RECEIVER.high;
        if (trackingSeconds >= firstAfter) tell(position, accuracyMeters);
        return 'gps';
      }

      const { firstAfter, every } = RECEIVER.coarse;
      const second = (watch.age++ % every) + 1;
      if (second === firstAfter && coarseMeters) tell(position, coarseMeters);
      return second <= firstAfter ? 'scan' : 'awake';
    },
  };
}
