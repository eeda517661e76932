import { cloudOfflineOutline, documentTextOutline, funnelOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { useDevice, useLive } from '../../../device/use-device';
import { t } from '../../../domain/language/translate';
import { Button, ButtonLink } from '../../../ui/Button';
import { RowList } from '../../../ui/Card';
import { EmptyState } from '../../../ui/EmptyState';
import { Note } from '../../../ui/ErrorNote';
import { FilterChips, FilterSelect } from '../../../ui/FilterChips';
import { ListSkeleton } from '../../../ui/ListSkeleton';
import { Screen } from '../../../ui/Screen';
import { SignInLink } from '../../account/SignInLink';
import { needsAttention } from '../../sync/outbox-state';
import { OutboxList } from '../../sync/OutboxList';
import { isReportAction } from '../case-wording';
import { MyReportRow } from './MyReportRow';
import { useMyReports, type OwnReport } from './use-my-reports';
import { useReportFilter } from './use-report-filter';

const PAGE_SIZE = 20;

export function MyReportsScreen(): ReactNode {
  const device = useDevice();
  const { needsSignIn, waitingCount } = useLive(device.status);
  const troubles = useLive(device.outbox.entries).filter(
    (entry) => needsAttention(entry) && !isReportAction(entry.action),
  );
  const { items, status } = useMyReports();
  const filter = useReportFilter(items);

  return (
    <Screen
      title={t('My Reports')}
      back="/me"
      toolbar={
        items.length > 0 && (
          <FilterChips label={t('Status')} {...filter.stage}>
            <FilterSelect label={t('Category')} {...filter.category} />
          </FilterChips>
        )
      }
    >
      {needsSignIn && waitingCount > 0 && (
        <Note>
          <p>{t('What is pending stays on this device until you sign in.')}</p>
          <SignInLink>{t('Sign in to send')}</SignInLink>
        </Note>
      )}
      {troubles.length > 0 && <OutboxList entries={troubles} />}
      {items.length === 0 && <NoReports status={status} />}
      {items.length > 0 && filter.shown.length === 0 && (
        <EmptyState icon={funnelOutline} title={t('No reports match')}>
          <Button variant="secondary" onClick={filter.clear}>
            {t('Show all')}
          </Button>
        </EmptyState>
      )}
      {filter.shown.length > 0 && <Pages reports={filter.shown} />}
    </Screen>
  );
}

function Pages({ reports }: { reports: readonly OwnReport[] }): ReactNode {
  const [count, setCount] = useState(PAGE_SIZE);
  return (
    <>
      <RowList label={t('My Reports')}>
        {reports.slice(0, count).map((own) => (
          <MyReportRow key={own.report.id} own={own} />
        ))}
      </RowList>
      {reports.length > count && (
        <Button variant="secondary" onClick={() => setCount(count + PAGE_SIZE)}>
          {t('Show older reports')}
        </Button>
      )}
    </>
  );
}

function NoReports({ status }: { status: 'loading' | 'ready' | 'unavailable' }): ReactNode {
  const { profile } = useLive(useDevice().accounts.session);
  if (status === 'loading') return <ListSkeleton />;
  if (status === 'unavailable') {
    return (
      <EmptyState
        icon={cloudOfflineOutline}
        title={t('Your reports are not on this device yet')}
        text={t('They will appear once there is a connection.')}
      />
    );
  }
  return (
    <EmptyState
      icon={documentTextOutline}
      title={t('No reports yet')}
      text={t('When you report a problem, you can follow it here until it is fixed.')}
    >
      <ButtonLink href="/report">{t('Report a problem')}</ButtonLink>
      {!profile && <SignInLink variant="secondary">{t('Sign in to see earlier ones')}</SignInLink>}
    </EmptyState>
  );
}
