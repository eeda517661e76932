import { cloudOfflineOutline, documentTextOutline, lockClosedOutline } from 'ionicons/icons';
import { useEffect, type ReactNode } from 'react';
import { useParams, useSearchParams } from 'wouter';
import { useDevice, useLive } from '../../../device/use-device';
import { isDone } from '../../../domain/cases/status';
import { standingName } from '../../../domain/cases/standing';
import { afterPhotosOf, type MyReport } from '../../../domain/cases/view-types';
import { t } from '../../../domain/language/translate';
import { rejectionReasonOf } from '../../../domain/reports/own-reports';
import { ButtonLink } from '../../../ui/Button';
import { Card, Hint } from '../../../ui/Card';
import { EmptyState } from '../../../ui/EmptyState';
import { ListSkeleton } from '../../../ui/ListSkeleton';
import { Screen } from '../../../ui/Screen';
import { Badge, StatusBadge } from '../../../ui/StatusBadge';
import { publicSteps, Timeline } from '../../../ui/Timeline';
import { useNotices } from '../../account/NoticesProvider';
import { SignInLink } from '../../account/SignInLink';
import { BeforeAfter } from '../../photos/BeforeAfter';
import { PhotoStrip } from '../../photos/PhotoStrip';
import { OutboxBadge } from '../../sync/OutboxList';
import { TownMap } from '../../town/TownMap';
import { useCategories, useOrganisations } from '../../town/use-town';
import { Replies } from '../Replies';
import { ReportHeading } from '../ReportHeading';
import styles from '../reports.module.css';
import { Feedback } from './Feedback';
import { FollowUp } from './FollowUp';
import { UnsentReport } from './UnsentReport';
import { useMyReport, type OwnReport } from './use-my-reports';

export function MyReportScreen(): ReactNode {
  const { id = '' } = useParams();
  const listQuery = useSearchParams()[0].toString();
  const { own, status } = useMyReport(id);
  const { unread, markRead } = useNotices();
  const reportId = own?.report.id;

  useEffect(() => {
    const seen = unread.filter(({ details }) => reportId && details.reportId === reportId);
    if (seen.length > 0) markRead(seen.map((notice) => notice.id));
  }, [unread, reportId, markRead]);

  return (
    <Screen title={t('My report')} back={listQuery ? `/me/reports?${listQuery}` : '/me/reports'}>
      {own && <ReportDetail own={own} />}
      {!own && (status === 'loading' ? <ListSkeleton /> : <MissingReport />)}
    </Screen>
  );
}

function ReportDetail({ own: { report, entry, isUnsent } }: { own: OwnReport }): ReactNode {
  const category = useCategories().find(({ id }) => id === report.categoryId);
  const standing = standingName(category?.workflow, report.status, report.timeline);
  const reason = rejectionReasonOf(report);
  const after = afterPhotosOf(report);

  return (
    <>
      {entry && isUnsent && <UnsentReport entry={entry} />}
      <Card>
        <ReportHeading
          icon={category?.icon}
          title={category?.name ?? t('Report')}
          address={report.address}
        />
        <div className={styles.badges}>
          {!isUnsent && <StatusBadge status={report.status} name={standing} />}
          {entry && <OutboxBadge entry={entry} />}
          {report.isPrivate && <Badge icon={lockClosedOutline}>{t('Private')}</Badge>}
        </div>
        <BeforeAfter
          caseId={report.caseId}
          before={entry?.action.payload.photos ?? report.photos}
          after={after}
        />
        {report.description && <p className={styles.description}>{report.description}</p>}
        <Replies replies={report.replies} />
      </Card>
      <FollowUp report={report} />
      {reason && (
        <Card title={t('Why it was rejected')}>
          <p className={styles.description}>{reason}</p>
        </Card>
      )}
      {isDone(report.status) && <Feedback report={report} />}
      {!isUnsent && <Progress report={report} />}
      <TownMap
        className={styles.map}
        label={t('Map of the report’s location')}
        pin={{ position: report.position }}
        ownMapOnly
      />
    </>
  );
}

function Progress({ report }: { report: MyReport }): ReactNode {
  const organisation = useOrganisations().find(({ id }) => id === report.organisationId);
  const shownAbove = afterPhotosOf(report);
  const steps = publicSteps(
    report,
    ({ photos }) => photos !== shownAbove && <PhotoStrip caseId={report.caseId} photos={photos} />,
  );
  return (
    <Card title={t('Progress')}>
      <Timeline steps={steps} />
      {organisation && (
        <Hint>{t('Handled by {organisation}', { organisation: organisation.name })}</Hint>
      )}
      {report.organisationId === null && (
        <Hint>{t('The town is finding the right office for this.')}</Hint>
      )}
    </Card>
  );
}

function MissingReport(): ReactNode {
  const { accounts, status } = useDevice();
  const { profile } = useLive(accounts.session);
  const { isOnline } = useLive(status);
  return (
    <EmptyState
      icon={isOnline ? documentTextOutline : cloudOfflineOutline}
      title={t('This report is not here')}
      text={
        isOnline
          ? t('A report shows here only for the person who made it.')
          : t('If it is yours, it will appear once there is a connection.')
      }
    >
      {profile ? (
        <ButtonLink href="/me/reports">{t('My Reports')}</ButtonLink>
      ) : (
        <SignInLink>{t('Sign in')}</SignInLink>
      )}
    </EmptyState>
  );
}
