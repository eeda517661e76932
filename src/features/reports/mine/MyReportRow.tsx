import type { ReactNode } from 'react';
import { standingName } from '../../../domain/cases/standing';
import { afterPhotosOf } from '../../../domain/cases/view-types';
import { t } from '../../../domain/language/translate';
import { CaseRow } from '../../../ui/CaseRow';
import { formatAgo } from '../../../ui/wording';
import { Picture } from '../../photos/CasePhoto';
import { sourceOf } from '../../photos/PhotoStrip';
import { OutboxBadge } from '../../sync/OutboxList';
import { useCategories } from '../../town/use-town';
import type { OwnReport } from './use-my-reports';

interface MyReportRowProps {
  own: OwnReport;
  /** Where in the list the report's back arrow leads. */
  listQuery: URLSearchParams;
}

export function MyReportRow({ own, listQuery }: MyReportRowProps): ReactNode {
  const { report, entry, isUnsent } = own;
  const category = useCategories().find(({ id }) => id === report.categoryId);
  const photo = afterPhotosOf(report)[0] ?? entry?.action.payload.photos[0] ?? report.photos[0];
  return (
    <CaseRow
      href={`/me/reports/${entry?.action.id ?? report.id}?${listQuery}`}
      icon={category?.icon}
      title={category?.name ?? t('Report')}
      address={report.address}
      status={isUnsent ? undefined : report.status}
      statusName={standingName(category?.workflow, report.status, report.timeline)}
      badges={entry && <OutboxBadge entry={entry} />}
      facts={[formatAgo(report.createdAt)]}
      thumbnail={photo && <Picture source={sourceOf(report.caseId, photo)} size="thumb" />}
    />
  );
}
