import type { Device } from '../device';
import { cell } from '../live';
import { CAPACITOR_GPS } from '../location/capacitor-gps';
import { webBattery } from '../location/web-battery';
import { openDevice } from '../open-device';
import type { Camera } from '../photos/photos';
import { persevere } from '../sync/persevere';
import { loadChunk } from './load-chunk';
import { pagePlatform } from './page-platform';
import { loadPouch } from './web-platform';

const loadPhotoPipeline = () => loadChunk(import('../photos/prepare-photo'));
const push = async () => (await loadChunk(import('../notifications/web-driver'))).pageDriver();

export function openBrowserDevice(): Promise<Device> {
  // Settled when the app is built, so the website has none of this code.
  if (import.meta.env.MODE === 'native') {
    return import('../native/open-native-device').then(({ openNativeDevice }) =>
      openNativeDevice(import.meta.env.TOWN),
    );
  }

  const platform = pagePlatform();
  const release = cell<(() => void) | null>(null);

  const camera: Camera = {
    prepare: async (file) => (await loadPhotoPipeline()).preparePhoto(file),
    takeNatively: null,
  };

  // First what a report needs if the signal goes now, and then the whole app.
  const { signal } = new AbortController();
  const loadForReports = persevere(platform, signal, async () => {
    await Promise.all([loadPouch(), loadPhotoPipeline()]);
    return true;
  });
  const install = persevere(platform, signal, async () => {
    if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return true;
    await (await loadChunk(import('./releases'))).followReleases(release.set);
    return true;
  });

  void platform.afterStartup.then(loadForReports).then(install);
  return openDevice(platform, { camera, gps: CAPACITOR_GPS, battery: webBattery(), push, release });
}
