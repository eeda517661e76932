import { useEffect } from 'react';
import { loadChunk } from '../../../device/browser/load-chunk';
import type { Live, OpenService } from '../../../device/device';
import { cell } from '../../../device/live';
import { persevere } from '../../../device/sync/persevere';
import { useDevice, useLive } from '../../../device/use-device';
import { preloadTownMap } from '../../town/preload-map';

interface AlertKit {
  isHere: Live<boolean>;
  fetch(): Promise<unknown>;
}

const openKit: OpenService<AlertKit> = (_device, platform, signal) => {
  const isHere = cell(false);
  const fetch = persevere(platform, signal, async () => {
    await loadChunk(
      Promise.all([preloadTownMap(), import('../tab/AlertsScreen'), import('../tab/AlertScreen')]),
    );
    isHere.set(true);
    return true;
  });
  return { isHere, fetch };
};

/**
 * Fetches the map and the screens that an alert leads to as soon as any alert is held, wherever the
 * phone is. If only those inside an area fetched them, the server would learn who they are.
 */
export function useAlertKit(isAnyAlertHeld: boolean): boolean {
  const device = useDevice();
  const kit = device.service(openKit);

  useEffect(() => {
    if (!isAnyAlertHeld) return;
    void kit.fetch();
    return device.basemap.subscribe(() => undefined);
  }, [device, kit, isAnyAlertHeld]);

  return useLive(kit.isHere);
}
