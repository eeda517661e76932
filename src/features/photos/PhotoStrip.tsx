import type { ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import type { CitedPhoto, Photo } from '../../domain/photos/photo';
import styles from './photos.module.css';
import { PhotoTile } from './PhotoTile';
import type { PhotoSource } from './use-photo-url';

interface PhotoStripProps {
  caseId: string;
  /** A cited photo is read from this device. */
  photos: readonly (Photo | CitedPhoto)[];
}

/** Thumbnails that open large. Nothing shows without photos. */
export function PhotoStrip({ caseId, photos }: PhotoStripProps): ReactNode {
  if (photos.length === 0) return null;
  return (
    <ul className={styles.strip}>
      {photos.map((photo, index) => (
        <li key={index}>
          <PhotoTile
            source={sourceOf(caseId, photo)}
            label={t('Photo {number}', { number: index + 1 })}
          />
        </li>
      ))}
    </ul>
  );
}

export function sourceOf(caseId: string, photo: Photo | CitedPhoto): PhotoSource {
  return 'hash' in photo ? { hash: photo.hash } : { caseId, photoId: photo.id };
}
