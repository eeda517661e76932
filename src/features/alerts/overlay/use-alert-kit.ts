import { useEffect } from 'react';
import { loadChunk } from '../../../device/browser/load-chunk';
import type { Live, OpenService } from '../../../device/device';
import { cell } from '../../../device/live';
import { persevere } from '../../../device/sync/persevere';
import { useDevice, useLive } from '../../../device/use-device';
import { AUTHORITY } from '../../../domain/alerts/authority';
import { TOWN_FEED } from '../../../domain/feeds/feed-names';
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
 * Fetches all that the card shows, and the screens that it leads to, as soon as any alert is held.
 * If only the phones inside an area fetched them, the server would learn which those are.
 */
export function useAlertKit(isAnyAlertHeld: boolean): boolean {
  const device = useDevice();
  const kit = device.service(openKit);

  useEffect(() => {
    if (!isAnyAlertHeld) return;
    void kit.fetch();
    const held = [device.basemap, device.feeds.watch([TOWN_FEED], AUTHORITY)];
    const stops = held.map((live) => live.subscribe(() => undefined));
    return () => stops.forEach((stop) => stop());
  }, [device, kit, isAnyAlertHeld]);

  return useLive(kit.isHere);
}
