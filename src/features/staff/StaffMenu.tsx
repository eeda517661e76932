import { homeOutline, menuOutline, personCircleOutline, warningOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { Link, useLocation, useRoute } from 'wouter';
import { ROLE_LABELS } from '../../domain/accounts/roles';
import { message, t } from '../../domain/language/translate';
import { Icon } from '../../ui/Icon';
import { Sheet } from '../../ui/Sheet';
import { useTown } from '../town/use-town';
import { ADMIN_PAGES } from './admin-pages';
import { workEntries, type MenuEntry } from './menu-entries';
import styles from './StaffMenu.module.css';
import { organisationName } from './workplace/names';
import { useWorkplace } from './workplace/workplace';

const WAYS_OUT: MenuEntry[] = [
  { href: '/alerts', label: message('Alerts for me'), icon: warningOutline },
  { href: '/nearby', label: message('Resident app'), icon: homeOutline },
  { href: '/me', label: message('Account'), icon: personCircleOutline },
];

export function SideMenu(): ReactNode {
  return (
    <nav className={styles.side} aria-label={t('Staff')}>
      <WholeMenu />
    </nav>
  );
}

/** It gives way on a case's page, whose own buttons belong under the thumb. */
export function FieldBar(): ReactNode {
  const entries = workEntries(useWorkplace());
  const [isCaseOpen] = useRoute(/^\/staff\/(cases|jobs|unrouted)\/./);
  const [isMenuOpen, setMenuOpen] = useState(false);
  if (isCaseOpen) return null;

  return (
    <nav className={styles.bar} aria-label={t('Staff')}>
      {entries.map((entry) => (
        <MenuLink key={entry.href} entry={entry} className={styles.tab} />
      ))}
      <button type="button" className={styles.tab} onClick={() => setMenuOpen(true)}>
        <Icon icon={menuOutline} />
        <span>{t('Menu')}</span>
      </button>
      {isMenuOpen && (
        <Sheet title={t('Menu')} onClose={() => setMenuOpen(false)}>
          <WholeMenu onChoose={() => setMenuOpen(false)} />
        </Sheet>
      )}
    </nav>
  );
}

function WholeMenu({ onChoose }: { onChoose?: () => void }): ReactNode {
  const workplace = useWorkplace();
  const { name, role, organisationId } = workplace.profile;
  const townName = useTown()?.name;

  const group = (entries: readonly MenuEntry[], className?: string): ReactNode => (
    <ul className={className}>
      {entries.map((entry) => (
        <li key={entry.href}>
          <MenuLink entry={entry} className={styles.link} onClick={onChoose} />
        </li>
      ))}
    </ul>
  );

  return (
    <>
      <p className={styles.who}>
        <strong>{role === 'admin' ? townName : organisationName(workplace, organisationId)}</strong>
        <span>{name}</span>
        <span>{t(ROLE_LABELS[role])}</span>
      </p>
      {group(workEntries(workplace))}
      {role === 'admin' && (
        <div>
          <p className={styles.heading}>{t('Town settings')}</p>
          {group(ADMIN_PAGES)}
        </div>
      )}
      {group(WAYS_OUT, styles.waysOut)}
    </>
  );
}

function MenuLink(props: {
  entry: MenuEntry;
  className?: string;
  onClick?: () => void;
}): ReactNode {
  const { entry, ...link } = props;
  const { href, label, icon, count = 0 } = entry;
  const [location] = useLocation();

  return (
    <Link href={href} aria-current={location.startsWith(href) ? 'page' : undefined} {...link}>
      <Icon icon={icon} />
      <span>{t(label)}</span>{' '}
      {count > 0 && <span className={styles.count}>{count.toLocaleString()}</span>}
    </Link>
  );
}
