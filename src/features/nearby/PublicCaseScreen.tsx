import { cloudOfflineOutline, helpCircleOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useParams } from 'wouter';
import { useDevice, useLive } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { ButtonLink } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { ListSkeleton } from '../../ui/ListSkeleton';
import { Screen } from '../../ui/Screen';
import { useCategories } from '../town/use-town';
import { placeOf } from './NearbyRow';
import { PublicCaseDetails } from './PublicCaseDetails';
import { usePublicCases, type PublicCases } from './use-public-cases';

export function PublicCaseScreen(): ReactNode {
  const { caseId } = useParams();
  const cases = usePublicCases();
  const kase = cases.items.find(({ id }) => id === caseId);
  const category = useCategories().find(({ id }) => id === kase?.categoryId);
  const title = category?.name ?? t('Case');

  return (
    <Screen title={title} subtitle={kase && placeOf(kase)} back="/nearby">
      {kase ? (
        <PublicCaseDetails key={kase.id} kase={kase} title={title} />
      ) : (
        <NotHeld cases={cases} />
      )}
    </Screen>
  );
}

function NotHeld({ cases }: { cases: PublicCases }): ReactNode {
  const { isOnline } = useLive(useDevice().status);
  const toNearby = <ButtonLink href="/nearby">{t('See cases nearby')}</ButtonLink>;

  if (cases.status === 'loading') return <ListSkeleton />;
  if (!isOnline || cases.status === 'unavailable') {
    return (
      <EmptyState
        icon={cloudOfflineOutline}
        title={t('This case is not on this device')}
        text={t('If it is public, it shows here once you have a signal.')}
      >
        {toNearby}
      </EmptyState>
    );
  }
  return (
    <EmptyState
      icon={helpCircleOutline}
      title={t('This case cannot be shown')}
      text={t('It may be private, joined with another, or closed long ago.')}
    >
      {toNearby}
      {cases.areasLeftOut > 0 && (
        <ButtonLink href="/me/map" variant="secondary">
          {t('Look in other areas')}
        </ButtonLink>
      )}
    </EmptyState>
  );
}
