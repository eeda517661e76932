// Photos that were added on this device. They are stored as bytes, since Safari loses stored Blobs.
import { DAY_MS } from '../../domain/actions/clock';
import type { Owner } from '../owner';

/** A form holds a photo for a while before any draft or action cites it. */
const GRACE_MS = DAY_MS;

type Bytes = Uint8Array<ArrayBuffer>;

interface OwnPhoto {
  bytes: Bytes;
  addedAt: number;
}

export function writeOwnPhoto({ id, platform }: Owner, hash: string, bytes: Bytes): Promise<void> {
  const photo: OwnPhoto = { bytes, addedAt: platform.now() };
  return platform.shelf.write(`${id}/photo/${hash}`, photo);
}

export async function readOwnPhoto({ id, platform }: Owner, hash: string): Promise<Bytes | null> {
  return (await platform.shelf.read<OwnPhoto>(`${id}/photo/${hash}`))?.bytes ?? null;
}

export async function ownPhotoHashes({ id, platform }: Owner): Promise<string[]> {
  const prefix = `${id}/photo/`;
  return (await platform.shelf.keys(prefix)).map((key) => key.slice(prefix.length));
}

export async function collectOwnPhotos(owner: Owner, cited: ReadonlySet<string>): Promise<void> {
  const { shelf, now } = owner.platform;
  for (const hash of await ownPhotoHashes(owner)) {
    if (cited.has(hash)) continue;
    const key = `${owner.id}/photo/${hash}`;
    const photo = await shelf.read<OwnPhoto>(key);
    if (photo && Math.abs(now() - photo.addedAt) > GRACE_MS) await shelf.remove([key]);
  }
}
