import type { ReactNode } from 'react';
import { standingName } from '../../domain/cases/standing';
import { t } from '../../domain/language/translate';
import { Card, Hint } from '../../ui/Card';
import { StatusBadge } from '../../ui/StatusBadge';
import { formatAgo } from '../../ui/wording';
import { FollowCase } from '../following/FollowCase';
import { ReportHeading } from '../reports/ReportHeading';
import { useCategories } from '../town/use-town';
import styles from './PublicCase.module.css';
import type { FoundCase } from './use-case-lookup';

/** For a case that was closed long ago, or lies in an area that this device does not hold. */
export function CaseSummary({ found }: { found: FoundCase }): ReactNode {
  const category = useCategories().find(({ id }) => id === found.category_id);
  return (
    <>
      <Card>
        <ReportHeading
          icon={category?.icon}
          title={category?.name ?? t('Case')}
          address={found.address}
        />
        <p className={styles.status}>
          <StatusBadge
            status={found.status}
            name={standingName(category?.workflow, found.status, [found])}
          />
          {formatAgo(Date.parse(found.updated_at))}
        </p>
        {found.description && <p className={styles.description}>{found.description}</p>}
        <Hint>{t('This case is not on your map, so only its summary is shown.')}</Hint>
      </Card>
      {category?.visibility === 'public' && (
        <FollowCase caseId={found.id} title={category.name} address={found.address} />
      )}
    </>
  );
}
