/** The permission to use location while the app is closed: "Always", or "Allow all the time". */
import { BackgroundRunner } from '@capacitor/background-runner';
import { Capacitor } from '@capacitor/core';
import { BackgroundGeolocation } from '@capgo/background-geolocation';

export async function isAlwaysAllowed(): Promise<boolean> {
  const { backgroundLocation } = await BackgroundGeolocation.checkPermissions();
  return backgroundLocation === 'granted' || backgroundLocation === 'always';
}

/** Call it only from a tap, after saying why. */
export async function askAlways(): Promise<void> {
  // On Android the location plugin repeats the question for as long as it is refused.
  await (Capacitor.getPlatform() === 'android'
    ? BackgroundRunner.requestPermissions({ apis: ['geolocation'] })
    : BackgroundGeolocation.requestPermissions({ permissions: ['backgroundLocation'] }));
}

export function openSystemSettings(): Promise<void> {
  return BackgroundGeolocation.openSettings();
}
