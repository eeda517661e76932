import { imageOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import type { Photo } from '../../domain/photos/photo';
import { Icon } from '../../ui/Icon';
import styles from './photos.module.css';
import { usePhotoUrl, type PhotoSource } from './use-photo-url';

interface Look {
  size: 'thumb' | 'full';
  /** Without it, the photo is a decoration. */
  alt?: string;
}

/** Fills its parent. */
export function CasePhoto(props: Look & { caseId: string; photo: Photo }): ReactNode {
  const { caseId, photo, ...look } = props;
  return <Picture source={{ caseId, photoId: photo.id }} {...look} />;
}

export function Picture({ source, size, alt = '' }: Look & { source: PhotoSource }): ReactNode {
  const url = usePhotoUrl(source, size);
  if (url) return <img className={styles.picture} src={url} alt={alt} />;

  const isMissing = url === null;
  return (
    <span className={styles.placeholder}>
      {isMissing && <Icon icon={imageOutline} />}
      {isMissing && alt && <span>{t('Not available now')}</span>}
    </span>
  );
}
