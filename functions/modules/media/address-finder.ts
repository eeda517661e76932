import type { Position } from '../../../src/domain/geo/position';
import { createAddressBook, type AddressBook } from '../../../src/domain/streets/addresses';
import { townOf } from '../../../src/domain/town/town';
import type { Services } from '../services';
import { readPackedBasemap, unpackBasemap } from './basemap-store';

/** Finds an address as a phone would, for reports that come without one. Keeps one map in memory. */
export function addressFinder(services: Services): (at: Position) => Promise<string | undefined> {
  let kept: { hash: string; book: Promise<AddressBook | undefined> } | undefined;

  async function load(hash: string): Promise<AddressBook | undefined> {
    try {
      const packed = await readPackedBasemap(services, hash);
      return packed && createAddressBook(await unpackBasemap(packed));
    } catch (error) {
      kept = undefined;
      throw error;
    }
  }

  return async (position) => {
    const { basemap } = await services.read(townOf);
    if (!basemap) return undefined;

    if (kept?.hash !== basemap.hash) kept = { hash: basemap.hash, book: load(basemap.hash) };
    return (await kept.book)?.addressAt(position)?.slice(0, 300);
  };
}
