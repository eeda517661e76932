import type { Position } from '@capacitor/geolocation';
import { isNative } from '../browser/is-native';
import { FRESH_MS } from './freshness';
import type { Gps, GpsEvent } from './gps';

const OPTIONS = {
  high: { enableHighAccuracy: true, interval: 1_000, minimumUpdateInterval: 1_000 },
  coarse: { enableHighAccuracy: false, interval: 30_000, minimumUpdateInterval: 1_000 },
};

/** The plugin has no passive watch. A request that gives up at once gets only what is cached. */
const CACHED = { enableHighAccuracy: false, maximumAge: FRESH_MS, timeout: isNative() ? 1 : 0 };

/** The browser's codes are numbers, and the native plugin's text. */
const DENIED_CODES = [1, 'OS-PLUG-GLOC-0003', 'OS-PLUG-GLOC-0008', 'OS-PLUG-GLOC-0009'];
const TIMEOUT_CODES = [3, 'OS-PLUG-GLOC-0010'];

const loadPlugin = () => import('@capacitor/geolocation');
const queryBrowser = async () => navigator.permissions.query({ name: 'geolocation' });

export const CAPACITOR_GPS: Gps = {
  watch(onEvent, { precision }) {
    let isStopped = false;
    const report = (position: Position | null, error?: unknown) => {
      if (!isStopped) onEvent(position ? readingOf(position) : failureOf(error));
    };
    const started = loadPlugin().then(async ({ Geolocation }) => {
      if (precision === 'passive') {
        const look = () => Geolocation.getCurrentPosition(CACHED).then(report, () => undefined);
        const timer = setInterval(look, FRESH_MS);
        return () => clearInterval(timer);
      }
      const options = { ...OPTIONS[precision], maximumAge: 0, timeout: 60_000 };
      const id = await Geolocation.watchPosition(options, report);
      return () => Geolocation.clearWatch({ id });
    });
    started.catch((error: unknown) => report(null, error));

    return () => {
      isStopped = true;
      started.then((stop) => stop()).catch(() => undefined);
    };
  },

  async isGranted() {
    try {
      // In a browser the plugin would only ask the same, after a download.
      if (!isNative()) return (await queryBrowser()).state === 'granted';
      const { Geolocation } = await loadPlugin();
      return (await Geolocation.checkPermissions()).location === 'granted';
    } catch {
      return false;
    }
  },

  followPermission(listener) {
    if (isNative()) return;
    queryBrowser()
      .then((status) => {
        // At first Safari says `prompt` even where it has been given.
        if (status.state === 'denied') listener('denied');
        status.onchange = () => listener(status.state);
      })
      .catch(() => undefined);
  },

  // A browser keeps a reading's stamp for as long as it sees no sign of a move.
  answersAfresh: !isNative(),
};

function readingOf({ coords, timestamp }: Position): GpsEvent {
  const { latitude: lat, longitude: lon, accuracy: accuracyMeters } = coords;
  return { lat, lon, accuracyMeters, timestamp };
}

function failureOf(error: unknown): GpsEvent {
  const code = (error as { code?: string | number } | undefined)?.code ?? '';
  if (DENIED_CODES.includes(code)) return 'denied';
  return TIMEOUT_CODES.includes(code) ? 'timeout' : 'unavailable';
}
