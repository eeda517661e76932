import type { ReactNode } from 'react';
import type { CitedPhoto, Photo } from '../../../domain/photos/photo';
import { Hint } from '../../../ui/Card';
import { Icon } from '../../../ui/Icon';
import { formatDateTime } from '../../../ui/wording';
import { PhotoStrip } from '../../photos/PhotoStrip';
import styles from './Attention.module.css';

/** A card for something that a person has to settle. */
export function Attention(props: { icon: string; title: string; children: ReactNode }): ReactNode {
  return (
    <article className={styles.attention} aria-label={props.title}>
      <h2>
        <Icon icon={props.icon} />
        {props.title}
      </h2>
      {props.children}
    </article>
  );
}

interface QuotedProps {
  caseId: string;
  at: number;
  note?: string;
  photos?: readonly (Photo | CitedPhoto)[];
  /** What happened. */
  children: string;
}

export function Quoted({ caseId, at, note, photos = [], children }: QuotedProps): ReactNode {
  return (
    <div className={styles.quoted}>
      <div>
        <p>{children}</p>
        <Hint>{formatDateTime(at)}</Hint>
      </div>
      {note && <blockquote>{note}</blockquote>}
      <PhotoStrip caseId={caseId} photos={photos} />
    </div>
  );
}
