import { businessOutline, libraryOutline, logoRss, mailUnreadOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { t } from '../../../domain/language/translate';
import { RowList } from '../../../ui/Card';
import { MenuRow } from '../../../ui/MenuRow';
import { Badge } from '../../../ui/StatusBadge';
import { useWorkplace } from '../../staff/workplace/workplace';
import { useIncomingCount } from '../sources/use-incoming';

/** Comes before the town's own alerts, for as long as something waits for a decision. */
export function WaitingIncoming(): ReactNode {
  const count = useIncomingCount();
  if (count === 0) return null;
  return (
    <RowList>
      <IncomingRow count={count} />
    </RowList>
  );
}

export function ConsoleLinks(): ReactNode {
  const isAdmin = useWorkplace().profile.role === 'admin';
  const count = useIncomingCount();

  return (
    <RowList label={t('More about alerts')}>
      {count === 0 && <IncomingRow count={count} />}
      <MenuRow
        to="/staff/alerts/instructions"
        icon={libraryOutline}
        title={t('Standard instructions')}
        detail={t('Ready-made words, by audience and phase')}
      />
      {isAdmin && (
        <>
          <MenuRow
            to="/staff/alerts/authority"
            icon={businessOutline}
            title={t('Authority')}
            detail={t('The name, logo and languages of your alerts')}
          />
          <MenuRow
            to="/staff/alerts/sources"
            icon={logoRss}
            title={t('Sources')}
            detail={t('Other authorities’ feeds')}
          />
        </>
      )}
    </RowList>
  );
}

function IncomingRow({ count }: { count: number }): ReactNode {
  return (
    <MenuRow
      to="/staff/alerts/incoming"
      icon={mailUnreadOutline}
      title={t('Incoming alerts')}
      detail={t('From other authorities')}
      badge={count > 0 && <Badge tone="warning">{t('{count, number} waiting', { count })}</Badge>}
    />
  );
}
