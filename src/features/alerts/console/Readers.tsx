import type { ReactNode } from 'react';
import type { PartContent } from '../../../domain/alerts/alert';
import { t } from '../../../domain/language/translate';
import styles from './console.module.css';
import { describeReaders } from './wording';

export function Readers({ parts }: { parts: readonly PartContent[] }): ReactNode {
  return (
    <ul className={styles.readers} aria-label={t('Who gets it')}>
      {[...new Set(parts.map(describeReaders))].map((readers) => (
        <li key={readers}>{readers}</li>
      ))}
    </ul>
  );
}
