import type { Precision } from '../../domain/triggers/location-plan';
import { isSameJson } from '../live';
import type { Gps, GpsEvent, WatchOptions } from './gps';

const BEST_FIRST: Precision[] = ['high', 'coarse', 'passive'];

/**
 * Serves any number of watches from one, at the best precision that any asks for. Each new watch
 * restarts it: beside a running watch, a browser answers a second only once the phone has moved.
 */
export function sharedGps(gps: Gps): Gps {
  const watches = new Set<WatchOptions & { onEvent: (event: GpsEvent) => void }>();
  let running: { options: WatchOptions; stop: () => void } | undefined;

  function merged(): WatchOptions | undefined {
    const all = [...watches];
    const precision = BEST_FIRST.find((best) => all.some((watch) => watch.precision === best));
    return precision && { precision, inBackground: all.some((watch) => watch.inBackground) };
  }

  function tell(event: GpsEvent): void {
    for (const watch of [...watches]) if (watches.has(watch)) watch.onEvent(event);
  }

  function restart(): void {
    const options = merged();
    running?.stop();
    running = options && { options, stop: gps.watch(tell, options) };
  }

  return {
    ...gps,
    watch(onEvent, options) {
      const watch = { ...options, onEvent };
      watches.add(watch);
      restart();
      return () => {
        watches.delete(watch);
        if (!isSameJson(merged(), running?.options)) restart();
      };
    },
  };
}
