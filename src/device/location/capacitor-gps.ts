import type { Position } from '@capacitor/geolocation';
import { isNative } from '../browser/is-native';
import type { Gps, GpsEvent } from './gps';

const OPTIONS = {
  enableHighAccuracy: true,
  maximumAge: 0,
  timeout: 60_000,
  interval: 1_000,
  minimumUpdateInterval: 1_000,
};

/** The browser's codes are numbers, and the native plugin's text. */
const DENIED_CODES = [1, 'OS-PLUG-GLOC-0003', 'OS-PLUG-GLOC-0008', 'OS-PLUG-GLOC-0009'];
const TIMEOUT_CODES = [3, 'OS-PLUG-GLOC-0010'];

const loadPlugin = () => import('@capacitor/geolocation');

export const CAPACITOR_GPS: Gps = {
  watch(onEvent) {
    let isStopped = false;
    const report = (position: Position | null, error?: unknown) => {
      if (!isStopped) onEvent(position ? readingOf(position) : failureOf(error));
    };
    const started = loadPlugin().then(async ({ Geolocation }) => {
      const id = await Geolocation.watchPosition(OPTIONS, report);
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
      if (!isNative()) {
        return (await navigator.permissions.query({ name: 'geolocation' })).state === 'granted';
      }
      const { Geolocation } = await loadPlugin();
      return (await Geolocation.checkPermissions()).location === 'granted';
    } catch {
      return false;
    }
  },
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
