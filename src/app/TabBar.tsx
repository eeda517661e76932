import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { t } from '../domain/language/translate';
import { Icon } from '../ui/Icon';
import type { Tab } from './app-module';
import styles from './TabBar.module.css';

/** Under the thumb on a phone, and a rail on a desk. */
export function TabBar({ tabs }: { tabs: readonly Tab[] }): ReactNode {
  const [location] = useLocation();
  return (
    <nav className={styles.bar} aria-label={t('Main')}>
      <img className={styles.logo} src="/icons/icon.svg" alt={t('Hereabouts')} loading="lazy" />
      {tabs.map(({ href, label, icon, Badge }) => (
        <Link
          key={href}
          href={href}
          className={styles.tab}
          aria-current={`${location}/`.startsWith(`${href}/`) ? 'page' : undefined}
        >
          <span className={styles.icon}>
            <Icon icon={icon} />
          </span>
          {t(label)}
          <span className={styles.badge}>{Badge && <Badge />}</span>
        </Link>
      ))}
    </nav>
  );
}
