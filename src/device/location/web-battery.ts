import type { Battery } from '../../domain/triggers/location-plan';
import type { Live } from '../device';
import { cell } from '../live';

interface BatteryStatus extends EventTarget {
  level: number;
  charging: boolean;
}

/** Stays `null` in Safari and Firefox, which do not tell. */
export function webBattery(): Live<Battery | null> {
  const battery = cell<Battery | null>(null);
  (navigator as { getBattery?(): Promise<BatteryStatus> })
    .getBattery?.()
    .then((status) => {
      const read = () => battery.set({ level: status.level, isCharging: status.charging });
      status.addEventListener('levelchange', read);
      status.addEventListener('chargingchange', read);
      read();
    })
    .catch(() => undefined);
  return battery;
}
