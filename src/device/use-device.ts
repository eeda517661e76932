import { createContext, useContext, useMemo, useSyncExternalStore } from 'react';
import type { Identified, RecordType } from '../domain/records/records';
import type { Device, FeedState, Live } from './device';

export const DeviceContext = createContext<Device | null>(null);

export function useDevice(): Device {
  const device = useContext(DeviceContext);
  if (!device) throw new Error('useDevice needs a DeviceContext above it.');
  return device;
}

export function useLive<T>(live: Live<T>): T {
  return useSyncExternalStore(live.subscribe, live.get);
}

export function useFeed<T extends Identified>(
  feeds: string | readonly string[],
  type: RecordType<T>,
): FeedState<T> {
  const device = useDevice();
  const names = [feeds].flat().join(' ');
  return useLive(
    useMemo(
      () => device.feeds.watch(names.split(' ').filter(Boolean), type),
      [device, names, type],
    ),
  );
}
