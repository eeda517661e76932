import { chevronDownOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { useDevice, useLive } from '../../device/use-device';
import { ROLE_LABELS } from '../../domain/accounts/roles';
import { t } from '../../domain/language/translate';
import { Icon } from '../../ui/Icon';
import styles from './Demo.module.css';
import { DemoSheet } from './DemoSheet';
import { useDemo } from './use-demo';

export function DemoBar(): ReactNode {
  const { profile } = useLive(useDevice().accounts.session);
  const demo = useDemo();
  const [isOpen, setOpen] = useState(false);
  const who = profile ? [profile.name, t(ROLE_LABELS[profile.role])] : [t('Guest')];

  return (
    <aside aria-label={t('Demo')}>
      <button
        type="button"
        className={styles.bar}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <strong>{t('Demo town')}</strong> <span>{who.filter(Boolean).join(' · ')}</span>
        <Icon icon={chevronDownOutline} />
      </button>
      {isOpen && <DemoSheet demo={demo} onClose={() => setOpen(false)} />}
    </aside>
  );
}
