import { Fragment, type ReactNode } from 'react';
import type { MapGround } from './map-props';
import styles from './StreetMap.module.css';

const OPENSTREETMAP = /(OpenStreetMap)/;
const OPENSTREETMAP_LICENCE = 'https://www.openstreetmap.org/copyright';

/** Whose map this is, as plain text. OpenStreetMap asks that its name be a link to its licence. */
export function Credits({ tiles, basemap }: Pick<MapGround, 'tiles' | 'basemap'>): ReactNode {
  const [provider, own] = [tiles?.attribution ?? '', basemap?.attribution ?? ''];
  const text = provider.includes(own) ? provider : [provider, own].filter(Boolean).join(' · ');
  if (!text) return null;

  return (
    <p className={styles.credits}>
      {text.split(OPENSTREETMAP).map((part, at) =>
        OPENSTREETMAP.test(part) ? (
          <a key={at} href={OPENSTREETMAP_LICENCE} target="_blank" rel="noreferrer">
            {part}
          </a>
        ) : (
          <Fragment key={at}>{part}</Fragment>
        ),
      )}
    </p>
  );
}
