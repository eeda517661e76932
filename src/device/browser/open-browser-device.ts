import type { Device } from '../device';
import { cell } from '../live';
import { CAPACITOR_GPS } from '../location/capacitor-gps';
import { openDevice } from '../open-device';
import type { Camera } from '../photos/photos';
import { pause } from '../turns';
import { isNative } from './is-native';
import { loadChunk } from './load-chunk';
import { pagePlatform } from './page-platform';
import { loadPouch } from './web-platform';

const STARTUP_MS = 1_000;

const loadPhotoPipeline = () => loadChunk(import('../photos/prepare-photo'));

export function openBrowserDevice(): Promise<Device> {
  const platform = pagePlatform(pause(STARTUP_MS));
  const release = cell<(() => void) | null>(null);

  const camera: Camera = {
    prepare: async (file) => (await loadPhotoPipeline()).preparePhoto(file),
    takeNatively: isNative()
      ? async () => (await loadChunk(import('../photos/native-camera'))).takeWithSystemCamera()
      : null,
  };

  /** First what a report needs if the signal goes now, and then the whole app. */
  async function prepareForOffline(): Promise<void> {
    await Promise.all([loadPouch(), loadPhotoPipeline()]);
    if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
    await (await loadChunk(import('./releases'))).followReleases(release.set);
  }

  platform.afterStartup.then(prepareForOffline).catch(platform.reportFault);
  return openDevice(platform, { camera, gps: CAPACITOR_GPS, release });
}
