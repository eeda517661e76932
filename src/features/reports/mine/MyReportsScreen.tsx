import { cloudOfflineOutline, documentTextOutline, funnelOutline } from 'ionicons/icons';
import { type ReactNode } from 'react';
import { useDevice, useLive } from '../../../device/use-device';
import { t } from '../../../domain/language/translate';
import { Button, ButtonLink } from '../../../ui/Button';
import { EmptyState } from '../../../ui/EmptyState';
import { Note } from '../../../ui/ErrorNote';
import { FilterChips, FilterSelect } from '../../../ui/FilterChips';
import { ListSkeleton } from '../../../ui/ListSkeleton';
import { Screen } from '../../../ui/Screen';
import { SignInLink } from '../../account/SignInLink';
import { needsAttention } from '../../sync/outbox-state';
import { OutboxList } from '../../sync/OutboxList';
import { isReportAction } from '../case-wording';
import { EmailChoices } from './EmailChoices';
import { ReportPages } from './ReportPages';
import { useMyReports } from './use-my-reports';
import { useReportFilter } from './use-report-filter';

export function MyReportsScreen(): ReactNode {
  const device = useDevice();
  const { needsSignIn, waitingCount } = useLive(device.status);
  const { profile, anonymousId } = useLive(device.accounts.session);
  const troubles = useLive(device.outbox.entries).filter(
    (entry) => needsAttention(entry) && !isReportAction(entry.action),
  );
  const { items, status } = useMyReports();
  const filter = useReportFilter(items);

  return (
    <Screen
      title={t('My Reports')}
      back="/me"
      actions={profile && <EmailChoices role={profile.role} />}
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
      {anonymousId && !needsSignIn && items.length > 0 && (
        <Note>
          <p>{t('As a guest, you can follow your reports on this device alone.')}</p>
          <SignInLink variant="secondary">{t('Sign in to keep them')}</SignInLink>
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
      {filter.shown.length > 0 && <ReportPages reports={filter.shown} />}
    </Screen>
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
