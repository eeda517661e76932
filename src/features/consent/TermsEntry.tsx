import { documentLockOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useFeed } from '../../device/use-device';
import { TERMS_TEXTS } from '../../domain/consent/terms';
import { TOWN_FEED } from '../../domain/feeds/feed-names';
import { t } from '../../domain/language/translate';
import { MenuRow } from '../../ui/MenuRow';

export function TermsEntry(): ReactNode {
  if (useFeed(TOWN_FEED, TERMS_TEXTS).items.length === 0) return null;
  return (
    <MenuRow
      to="/me/terms"
      icon={documentLockOutline}
      title={t('Terms and privacy')}
      detail={t('Read them, and see what you agreed to')}
    />
  );
}
