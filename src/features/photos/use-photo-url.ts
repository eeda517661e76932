import { useEffect, useState } from 'react';
import { useDevice, useLive } from '../../device/use-device';

/** A photo that a case cites, or one that so far is only on this device. */
export type PhotoSource = { caseId: string; photoId: string } | { hash: string };

/** An object URL: `undefined` while it loads, `null` while it cannot be had. */
export function usePhotoUrl(
  source: PhotoSource,
  size: 'thumb' | 'full',
): string | null | undefined {
  const { photos, status } = useDevice();
  const { isOnline } = useLive(status);
  const [caseId, id] = 'hash' in source ? [null, source.hash] : [source.caseId, source.photoId];
  const key = `${caseId} ${id} ${size}`;
  const [loaded, setLoaded] = useState<{ key: string; blob: Blob | null }>();
  const [url, setUrl] = useState<string>();
  const blob = loaded?.key === key ? loaded.blob : undefined;
  const isHere = Boolean(blob);

  // A photo that is missing is asked for again whenever the connection changes.
  useEffect(() => {
    if (isHere) return;
    let isWanted = true;
    const load = async (): Promise<Blob | null> => {
      if (caseId === null) return photos.local(id);
      return (await photos.load(caseId, id, size)) ?? photos.load(caseId, id, otherSize(size));
    };
    void load()
      .catch(() => null)
      .then((found) => isWanted && setLoaded({ key, blob: found }));
    return () => {
      isWanted = false;
    };
  }, [photos, caseId, id, size, key, isHere, isOnline]);

  useEffect(() => {
    if (!blob) return;
    const made = URL.createObjectURL(blob);
    setUrl(made);
    return () => {
      setUrl(undefined);
      URL.revokeObjectURL(made);
    };
  }, [blob]);

  return blob ? url : blob;
}

function otherSize(size: 'thumb' | 'full'): 'thumb' | 'full' {
  return size === 'thumb' ? 'full' : 'thumb';
}
