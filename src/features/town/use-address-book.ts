import { useMemo } from 'react';
import { useDevice, useLive } from '../../device/use-device';
import { createAddressBook, type AddressBook } from '../../domain/streets/addresses';

/** Finds addresses on the device. `null` while the town's map loads, and in a town without one. */
export function useAddressBook(): AddressBook | null {
  const basemap = useLive(useDevice().basemap);
  return useMemo(() => basemap && createAddressBook(basemap), [basemap]);
}
