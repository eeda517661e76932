import type { CitedPhoto } from '../../domain/photos/photo';
import type { Owner } from '../owner';
import type { Shelf } from './shelf';

export function readKept<T>({ id, platform }: Owner, name: string): Promise<T | undefined> {
  return platform.shelf.read<T>(`${id}/kept/${name}`);
}

export function writeKept({ id, platform }: Owner, name: string, value: unknown): Promise<void> {
  const key = `${id}/kept/${name}`;
  return value === undefined ? forget(platform.shelf, key) : platform.shelf.write(key, value);
}

/**
 * Moves a guest's values to an account, and may be run again after a crash. What the account had
 * under the same name, such as a draft, is set aside until the guest's value is forgotten.
 */
export async function inheritKept(shelf: Shelf, guestId: string, heirId: string): Promise<void> {
  for (const guestKey of await shelf.keys(`${guestId}/kept/`)) {
    const key = heirId + guestKey.slice(guestId.length);
    const own = (await shelf.read(key)) ?? null;
    // Only the first run finds the account's own value there. `null` notes that it had none.
    await shelf.change(asideKey(key, guestId), (aside) => (aside === undefined ? own : aside));
    await shelf.write(key, await shelf.read(guestKey));
    await shelf.remove([guestKey]);
  }
}

async function forget(shelf: Shelf, key: string): Promise<void> {
  await shelf.remove([key]);
  for (const aside of await shelf.keys(asideKey(key, ''))) {
    const value = await shelf.read(aside);
    if (value !== null) await shelf.write(key, value);
    await shelf.remove([aside]);
    if (value !== null) return;
  }
}

function asideKey(key: string, guestId: string): string {
  return `${key}/aside/${guestId}`;
}

export async function keptPhotoHashes({ id, platform: { shelf } }: Owner): Promise<string[]> {
  const keys = await shelf.keys(`${id}/kept/`);
  const values = await Promise.all(keys.map((key) => shelf.read(key)));
  return values.flatMap(photoHashesIn);
}

/** The photos that a payload or a draft cites. */
export function photoHashesIn(value: unknown): string[] {
  const photos = (value as { photos?: unknown } | null | undefined)?.photos;
  if (!Array.isArray(photos)) return [];
  return photos.flatMap((photo: Partial<CitedPhoto> | null) => photo?.hash ?? []);
}
