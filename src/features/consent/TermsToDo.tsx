import { checkmarkCircle, ellipseOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useFeed } from '../../device/use-device';
import { DOCUMENT_TITLES, DOCUMENTS, TERMS_TEXTS, versionsOf } from '../../domain/consent/terms';
import { TOWN_FEED } from '../../domain/feeds/feed-names';
import { t } from '../../domain/language/translate';
import { RowList } from '../../ui/Card';
import { MenuRow } from '../../ui/MenuRow';
import { Badge } from '../../ui/StatusBadge';
import { describeVersion } from './TextView';

/** For the set-up's checklist. */
export function TermsToDo(): ReactNode {
  const { items } = useFeed(TOWN_FEED, TERMS_TEXTS);
  return (
    <RowList label={t('Terms and privacy')}>
      {DOCUMENTS.map((document) => {
        const [current] = versionsOf(items, document);
        return (
          <MenuRow
            key={document}
            icon={current ? checkmarkCircle : ellipseOutline}
            title={t(DOCUMENT_TITLES[document])}
            detail={current ? describeVersion(current) : t('Publish it before residents come')}
            badge={!current && <Badge tone="warning">{t('To do')}</Badge>}
            to="/staff/terms"
          />
        );
      })}
    </RowList>
  );
}
