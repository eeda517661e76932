import { businessOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useDevice, useLive } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { MenuRow } from '../../ui/MenuRow';

/** An admin adds organisations without applying. */
export function ApplyEntry(): ReactNode {
  const { profile } = useLive(useDevice().accounts.session);
  if (profile?.role === 'admin') return null;
  return (
    <MenuRow
      to="/me/apply"
      icon={businessOutline}
      title={t('Apply as an organisation')}
      detail={t('For contractors, charities and neighbouring towns')}
    />
  );
}
