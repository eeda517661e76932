import { shieldCheckmarkOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { MenuRow } from '../../ui/MenuRow';

export function MyDataEntry(): ReactNode {
  return (
    <MenuRow
      to="/me/data"
      icon={shieldCheckmarkOutline}
      title={t('Your data')}
      detail={t('Download it, or delete your account')}
    />
  );
}
