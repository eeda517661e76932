import type { DevicePlugin } from '@capacitor/device';
import { MINUTE_MS } from '../../domain/actions/clock';
import type { Battery } from '../../domain/triggers/location-plan';
import type { Live } from '../device';
import { cell, isSameJson, whileWatched } from '../live';

/** The plugin announces no change, so it is asked each minute for as long as anyone listens. */
export function nativeBattery(plugin: Pick<DevicePlugin, 'getBatteryInfo'>): Live<Battery | null> {
  const battery = cell<Battery | null>(null, isSameJson);

  async function read(): Promise<void> {
    const info = await plugin.getBatteryInfo().catch(() => null);
    // iOS says -1 where it does not know.
    const level = info?.batteryLevel ?? -1;
    battery.set(level >= 0 ? { level, isCharging: info?.isCharging ?? false } : null);
  }

  return whileWatched(battery, () => {
    void read();
    const timer = setInterval(read, MINUTE_MS);
    return () => clearInterval(timer);
  });
}
