import { existsSync, readFileSync } from 'node:fs';
import type { CapacitorConfig } from '@capacitor/cli';
import type { Town } from './scripts/native/town-options';

/** Written by `npm run native`, together with the web app that it describes. */
const TOWN_FILE = 'dist/native/town.json';
const town = existsSync(TOWN_FILE) ? (JSON.parse(readFileSync(TOWN_FILE, 'utf8')) as Town) : null;

const config: CapacitorConfig = {
  appId: town?.appId ?? 'org.hereabouts.app',
  appName: town?.name ?? 'Hereabouts',
  webDir: 'dist/native/app',
  // A debug build would log each call to a plugin, with the sign-in and the position in it.
  loggingBehavior: 'none',
  // With the newer bridge, positions stop arriving after five minutes in the background.
  android: { useLegacyBridge: true },
  plugins: {
    // No plugin, but android/app/build.gradle reads it here.
    Town: { ...town },
    BackgroundRunner: {
      label: 'org.hereabouts.runner',
      src: 'runner.js',
      event: 'check',
      repeat: true,
      interval: 15,
      autoStart: true,
    },
    LocalNotifications: { smallIcon: 'ic_notification', iconColor: '#0b6660' },
    PushNotifications: { presentationOptions: ['banner', 'list', 'sound'] },
    SystemBars: { insetsHandling: 'native', initialViewportFitValueHint: 'cover' },
  },
};

export default config;
