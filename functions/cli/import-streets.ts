import {
  createAddressLocator,
  type AddressLocator,
} from '../../src/domain/streets/address-locator';
import type { Basemap } from '../../src/domain/streets/basemap';
import { asOperator, runningServer, type Call } from './as-operator';

/** Fetches the town's streets, to place addresses by. A dry run opens no town for that. */
export async function openStreets(isDryRun: boolean): Promise<AddressLocator> {
  if (!isDryRun) return asOperator(fetchStreets);
  const call = await runningServer();
  return call ? fetchStreets(call) : () => 'A dry run looks it up only while the server runs.';
}

async function fetchStreets(call: Call): Promise<AddressLocator> {
  const { mapHash } = await call<{ mapHash?: string }>('GET', '/api/imports/extent');
  return createAddressLocator(
    mapHash ? await call<Basemap>('GET', `/media/basemap/${mapHash}`) : undefined,
  );
}
