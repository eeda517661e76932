import type { ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { useNotices } from './NoticesProvider';
import styles from './UnreadBadge.module.css';

export function UnreadBadge(): ReactNode {
  const count = useNotices().unread.length;
  if (count === 0) return null;
  return (
    <span
      className={styles.badge}
      role="img"
      aria-label={t('{count, plural, one {# new notice} other {# new notices}}', { count })}
    >
      {count > 99 ? '99+' : count}
    </span>
  );
}
