import { cloudUploadOutline, flagOutline, lockClosedOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import type { Case } from '../../../domain/cases/case';
import { t } from '../../../domain/language/translate';
import { Badge } from '../../../ui/StatusBadge';
import { useWorkplace } from '../workplace/workplace';

export function CaseBadges({ kase }: { kase: Case }): ReactNode {
  return (
    <>
      {kase.isFlagged && (
        <Badge tone="warning" icon={flagOutline}>
          {t('Flagged')}
        </Badge>
      )}
      {kase.visibility === 'private' && <Badge icon={lockClosedOutline}>{t('Private')}</Badge>}
      <WaitingBadge id={kase.id} />
    </>
  );
}

/** For a case, or an entry of its timeline. */
export function WaitingBadge({ id }: { id: string }): ReactNode {
  if (!useWorkplace().waitingIds.has(id)) return null;
  return <Badge icon={cloudUploadOutline}>{t('Waiting to send')}</Badge>;
}
