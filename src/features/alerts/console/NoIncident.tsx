import { cloudOfflineOutline, searchOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import type { FeedState } from '../../../device/device';
import { t } from '../../../domain/language/translate';
import { ButtonLink } from '../../../ui/Button';
import { EmptyState } from '../../../ui/EmptyState';
import { ListSkeleton } from '../../../ui/ListSkeleton';
import { Screen } from '../../../ui/Screen';

export function NoIncident({ status }: Pick<FeedState<unknown>, 'status'>): ReactNode {
  const isOffline = status === 'unavailable';
  return (
    <Screen title={t('Alert')} back="/staff/alerts">
      {status === 'loading' ? (
        <ListSkeleton />
      ) : (
        <EmptyState
          icon={isOffline ? cloudOfflineOutline : searchOutline}
          title={isOffline ? t('This alert is not on this device') : t('No such alert')}
          text={
            isOffline
              ? t('It will show when there is a signal.')
              : t('It was withdrawn before it went out, or it ended over a year ago.')
          }
        >
          <ButtonLink href="/staff/alerts" variant="secondary">
            {t('All alerts')}
          </ButtonLink>
        </EmptyState>
      )}
    </Screen>
  );
}
