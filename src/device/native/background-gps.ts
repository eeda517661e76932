/** Location that goes on while the app is out of sight, under a notice that the system shows. */
import type { BackgroundGeolocationPlugin, Location } from '@capgo/background-geolocation';
import { t } from '../../domain/language/translate';
import type { Gps, GpsEvent } from '../location/gps';
import type { PagePlatform } from '../platform';
import { coalesced } from '../turns';

/** Android rests the GPS in between. iOS ignores it. */
const INTERVAL_MS = 10_000;

/**
 * Neither system lets a hidden app start tracking, and the location service restarts its watch
 * often. So the plugin runs, at one setting, from the first `inBackground` watch until none follows.
 * While the app is in sight the ordinary watch runs too, at the precision that was asked for.
 */
export function withBackground(
  ordinary: Gps,
  plugin: Pick<BackgroundGeolocationPlugin, 'start' | 'stop'>,
  { isVisible, reportFault }: Pick<PagePlatform, 'isVisible' | 'reportFault'>,
): Gps {
  let hear: ((event: GpsEvent) => void) | null = null;
  /** `doubtful`: it was started out of sight, or has failed. It is started anew once in sight. */
  let state: 'off' | 'on' | 'doubtful' = 'off';

  const settleInTurn = coalesced(async () => {
    if (state !== 'off' && (!hear || (state === 'doubtful' && isVisible.get()))) {
      state = 'off';
      await plugin.stop();
    }
    if (state === 'off' && hear) {
      state = isVisible.get() ? 'on' : 'doubtful';
      await plugin.start(options(), onLocation).catch(fail);
    }
  });
  const settle = (): void => void settleInTurn().catch(reportFault);

  function onLocation(location?: Location): void {
    if (!location) return fail();
    const { latitude: lat, longitude: lon, accuracy: accuracyMeters, time } = location;
    hear?.({ lat, lon, accuracyMeters, timestamp: time ?? Date.now() });
  }

  /** The plugin has one code for a denial and for location being off, so neither counts as denied. */
  function fail(): void {
    if (state === 'on') state = 'doubtful';
    hear?.('unavailable');
  }

  isVisible.subscribe(settle);

  return {
    ...ordinary,
    watch(onEvent, wanted) {
      if (!wanted.inBackground) return ordinary.watch(onEvent, wanted);

      let stopOrdinary: (() => void) | undefined;
      let isStopped = false;
      const followSight = (): void => {
        if (isStopped) return;
        stopOrdinary?.();
        stopOrdinary = isVisible.get() ? ordinary.watch(onEvent, wanted) : undefined;
      };
      const stopFollowing = isVisible.subscribe(followSight);

      hear = onEvent;
      followSight();
      settle();
      return () => {
        if (isStopped) return;
        isStopped = true;
        hear = null;
        stopFollowing();
        stopOrdinary?.();
        settle();
      };
    },
  };
}

/** Never with a `url`: the plugin would post each position to it. */
function options() {
  return {
    backgroundTitle: t('Checking where you are'),
    backgroundMessage: t('Your position stays on this phone. Open the app to see why it is used.'),
    requestPermissions: false,
    stale: false,
    minIntervalMs: INTERVAL_MS,
    networkFallback: true,
  };
}
