import type { CitedPhoto } from '../../domain/photos/photo';
import type { Owner } from '../owner';

export function readKept<T>({ id, platform }: Owner, name: string): Promise<T | undefined> {
  return platform.shelf.read<T>(`${id}/kept/${name}`);
}

export function writeKept({ id, platform }: Owner, name: string, value: unknown): Promise<void> {
  const key = `${id}/kept/${name}`;
  return value === undefined ? platform.shelf.remove([key]) : platform.shelf.write(key, value);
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
