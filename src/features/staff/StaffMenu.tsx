import { homeOutline, menuOutline, personCircleOutline, warningOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { ROLE_LABELS } from '../../domain/accounts/roles';
import { message, t } from '../../domain/language/translate';
import { isModuleOn } from '../../domain/town/town';
import { Icon } from '../../ui/Icon';
import { Sheet } from '../../ui/Sheet';
import { useTown } from '../town/use-town';
import { ADMIN_PAGES } from './admin-pages';
import { barEntries, workEntries, type MenuEntry } from './menu-entries';
import { useStaffPages } from './staff-page';
import styles from './StaffMenu.module.css';
import { organisationName } from './workplace/names';
import { useLimits } from './workplace/use-limits';
import { useWorkplace } from './workplace/workplace';

const WAYS_OUT: (MenuEntry & { moduleId?: string })[] = [
  { href: '/alerts', label: message('Alerts for me'), icon: warningOutline, moduleId: 'alerts' },
  { href: '/nearby', label: message('Resident app'), icon: homeOutline },
  { href: '/me', label: message('Account'), icon: personCircleOutline },
];

/** A longer number would reach the next icon. */
const MOST_IN_BAR = 99;

const CASE_PAGE = /^\/staff\/(cases|jobs|unrouted)\/./;

export function SideMenu(): ReactNode {
  return (
    <nav className={styles.side} aria-label={t('Staff')}>
      <WholeMenu />
    </nav>
  );
}

/** It gives way on a case's page, whose own buttons belong under the thumb. */
export function FieldBar(): ReactNode {
  const pages = useStaffPages();
  const entries = barEntries([...workEntries(useWorkplace()), ...pages]);
  const [location] = useLocation();
  const [isMenuOpen, setMenuOpen] = useState(false);
  if (CASE_PAGE.test(location) || pages.some(({ withoutBar }) => withoutBar?.test(location))) {
    return null;
  }

  return (
    <nav className={styles.bar} aria-label={t('Staff')}>
      {entries.map((entry) => (
        <MenuLink key={entry.href} entry={entry} className={styles.tab} mostShown={MOST_IN_BAR} />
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
  const pages = useStaffPages();
  const town = useTown();
  const limits = useLimits().word(workplace.limits);
  const waysOut = WAYS_OUT.filter(({ moduleId }) => isModuleOn(town, moduleId));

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
        <strong>
          {role === 'admin' ? town?.name : organisationName(workplace, organisationId)}
        </strong>
        <span>{name}</span>
        <span>{t(ROLE_LABELS[role])}</span>
        {limits && <span>{limits}</span>}
      </p>
      {group([...workEntries(workplace), ...pages])}
      {role === 'admin' && (
        <div>
          <p className={styles.heading}>{t('Town settings')}</p>
          {group(ADMIN_PAGES)}
        </div>
      )}
      {group(waysOut, styles.waysOut)}
    </>
  );
}

function MenuLink(props: {
  entry: MenuEntry;
  className?: string;
  mostShown?: number;
  onClick?: () => void;
}): ReactNode {
  const { entry, mostShown = Infinity, ...link } = props;
  const { href, label, icon, useCount = () => entry.count ?? 0 } = entry;
  const count = useCount();
  const [location] = useLocation();

  return (
    <Link
      href={href}
      aria-current={`${location}/`.startsWith(`${href}/`) ? 'page' : undefined}
      {...link}
    >
      <Icon icon={icon} />
      <span>{t(label)}</span>{' '}
      {count > 0 && (
        <span className={styles.count}>
          {count > mostShown ? t('{mostShown, number}+', { mostShown }) : count.toLocaleString()}
        </span>
      )}
    </Link>
  );
}
