import { photoId, type CitedPhoto, type PhotoClaims } from '../../domain/photos/photo';
import type { Account } from '../accounts/account';
import type { Live, Location, Photos } from '../device';
import { GUEST } from '../owner';
import { ownPhotoHashes, readOwnPhoto, writeOwnPhoto } from './own-photos';
import { loadSeenPhoto } from './seen-photos';
import { shutterStamp } from './shutter-stamp';

export interface PreparedPhoto extends CitedPhoto {
  bytes: Uint8Array<ArrayBuffer>;
}

export interface Camera {
  prepare(file: Blob): Promise<PreparedPhoto>;
  /** Resolves with `null` when the person backs out. */
  takeNatively: (() => Promise<Blob | null>) | null;
}

export function openPhotos(current: Live<Account>, camera: Camera, location: Location): Photos {
  function add(file: Blob, stamp?: PhotoClaims): Promise<CitedPhoto> {
    const account = current.get();
    return account.write(async () => {
      const { bytes, ...photo } = await camera.prepare(file);
      await writeOwnPhoto(account.owner, photo.hash, bytes);
      return { ...photo, claims: stamp ?? photo.claims };
    });
  }

  function addShot(frame: Blob): Promise<CitedPhoto> {
    return add(frame, shutterStamp(current.get().owner.platform.now(), location.current.get().fix));
  }

  async function takeNatively(): Promise<CitedPhoto | null> {
    const fixBefore = location.current.get().fix;
    const shot = await camera.takeNatively?.();
    // The GPS may pause while the system's camera covers the app.
    const fix = location.current.get().fix ?? fixBefore;
    return shot ? add(shot, shutterStamp(current.get().owner.platform.now(), fix)) : null;
  }

  return {
    addFile: (file) => add(file),
    addShot,
    takeNatively: camera.takeNatively && takeNatively,
    local: (hash) => localBlob(current.get(), hash),
    async load(citer, id, size) {
      const account = current.get();
      const authorId = account.actor()?.id ?? GUEST.id;
      const hashes = await ownPhotoHashes(account.owner);
      const hash = hashes.find((each) => photoId(authorId, each) === id);
      if (hash) return localBlob(account, hash);
      return loadSeenPhoto(account.owner, { citer, photoId: id }, size);
    },
    keepOffline: (photos) => current.get().holdPhotos(photos),
  };
}

async function localBlob({ owner }: Account, hash: string): Promise<Blob | null> {
  const bytes = await readOwnPhoto(owner, hash);
  return bytes && new Blob([bytes], { type: 'image/jpeg' });
}
