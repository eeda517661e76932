import type { ReactNode } from 'react';
import { t } from '../domain/language/translate';
import styles from './ListSkeleton.module.css';

export function ListSkeleton({ rows = 4 }: { rows?: number }): ReactNode {
  return (
    <div className={styles.skeleton} role="status" aria-label={t('Loading')}>
      {Array.from({ length: rows }, (_, row) => (
        <div key={row} className={styles.row}>
          <span />
          <span />
          <span />
        </div>
      ))}
    </div>
  );
}
