import type { ComponentType, ReactNode } from 'react';
import { loadChunk } from '../device/browser/load-chunk';
import type { Live, OpenService } from '../device/device';
import { cell } from '../device/live';
import { persevere } from '../device/sync/persevere';
import { pause } from '../device/turns';
import { useDevice, useLive } from '../device/use-device';

/** A first screen that is slow to settle holds nothing back for longer. */
const PATIENCE_MS = 1_500;

/**
 * For what is on every screen but can follow the first one: it is nothing until then, and until
 * its code has come.
 */
export function lateExport<Name extends string>(
  name: Name,
  load: () => Promise<Record<NoInfer<Name>, ComponentType>>,
): ComponentType {
  const open: OpenService<Live<ComponentType | null>> = (_device, platform, signal) => {
    const loaded = cell<ComponentType | null>(null);
    const fetchCode = persevere(platform, signal, async () => {
      loaded.set((await loadChunk(load()))[name]);
      return true;
    });
    void Promise.race([platform.afterStartup, pause(PATIENCE_MS)]).then(fetchCode);
    return loaded;
  };

  return function Late(): ReactNode {
    const Loaded = useLive(useDevice().service(open));
    return Loaded && <Loaded />;
  };
}
