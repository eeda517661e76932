import { cloudOfflineOutline, mapOutline, searchOutline, sunnyOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useDevice } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { Button, ButtonLink } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { ListSkeleton } from '../../ui/ListSkeleton';
import { NO_FILTER, type Nearby } from './use-nearby';

/** Says why the list is empty, and offers the way on. */
export function NoCases({ nearby: { all, choose } }: { nearby: Nearby }): ReactNode {
  const device = useDevice();

  if (all.items.length > 0) {
    return (
      <EmptyState icon={searchOutline} title={t('No case matches')}>
        <Button variant="secondary" onClick={() => choose(NO_FILTER)}>
          {t('Show all cases')}
        </Button>
      </EmptyState>
    );
  }
  if (all.status === 'loading') return <ListSkeleton rows={6} />;
  if (all.status === 'unavailable') {
    return (
      <EmptyState
        icon={cloudOfflineOutline}
        title={t('No cases on this device yet')}
        text={t('They arrive when the town can be reached. You can report a problem meanwhile.')}
      >
        <Button variant="secondary" onClick={() => void device.syncNow()}>
          {t('Try again')}
        </Button>
      </EmptyState>
    );
  }
  if (all.areasLeftOut > 0) {
    return (
      <EmptyState
        icon={mapOutline}
        title={t('Choose your part of town')}
        text={t('This town is too large to keep whole. The areas that you choose work offline.')}
      >
        <ButtonLink href="/me/map">{t('Choose areas')}</ButtonLink>
      </EmptyState>
    );
  }
  return (
    <EmptyState
      icon={sunnyOutline}
      title={t('Nothing has been reported')}
      text={t('What people report shows here, with what the town does about it.')}
    >
      <ButtonLink href="/report">{t('Report a problem')}</ButtonLink>
    </EmptyState>
  );
}
