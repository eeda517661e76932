import type { ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import type { CitedPhoto, Photo } from '../../domain/photos/photo';
import styles from './photos.module.css';
import { PhotoStrip, sourceOf } from './PhotoStrip';
import { PhotoTile } from './PhotoTile';

interface BeforeAfterProps {
  caseId: string;
  before: readonly (Photo | CitedPhoto)[];
  after: readonly Photo[];
}

/** Side by side once there is an after photo, and until then the report's photos alone. */
export function BeforeAfter({ caseId, before, after }: BeforeAfterProps): ReactNode {
  const sides = [
    { photos: before, caption: t('Before'), label: t('Before photo') },
    { photos: after, caption: t('After'), label: t('After photo') },
  ];
  if (before.length + after.length === 0) return null;

  return (
    <div className={styles.pair}>
      {sides.map(
        ({ photos: [first, ...others], caption, label }) =>
          first && (
            <figure key={caption}>
              <PhotoTile source={sourceOf(caseId, first)} label={label} size="full" />
              {after.length > 0 && <figcaption>{caption}</figcaption>}
              <PhotoStrip caseId={caseId} photos={others} />
            </figure>
          ),
      )}
    </div>
  );
}
