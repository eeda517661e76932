import { chevronForwardOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Icon } from './Icon';
import styles from './Row.module.css';

interface MenuRowProps {
  icon: string;
  title: string;
  detail?: string;
  badge?: ReactNode;
  /** A place in the app, or something to do. */
  to: string | (() => void);
}

/** A list item, for a `RowList`. */
export function MenuRow({ icon, title, detail, badge, to }: MenuRowProps): ReactNode {
  const content = (
    <>
      <Icon icon={icon} />
      <span className={styles.body}>
        <strong>{title}</strong>
        {detail && <span className={styles.detail}>{detail}</span>}
      </span>
      {badge}
      <Icon icon={chevronForwardOutline} />
    </>
  );
  return (
    <li>
      {typeof to === 'string' ? (
        <Link href={to} className={styles.row}>
          {content}
        </Link>
      ) : (
        <button type="button" className={styles.row} onClick={to}>
          {content}
        </button>
      )}
    </li>
  );
}
