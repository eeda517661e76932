import { cloudOfflineOutline, helpCircleOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { Redirect, useParams } from 'wouter';
import { useDevice, useLive } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { ButtonLink } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { ListSkeleton } from '../../ui/ListSkeleton';
import { Screen } from '../../ui/Screen';
import { useCategories } from '../town/use-town';
import { CaseSummary } from './CaseSummary';
import { placeOf } from './NearbyRow';
import { PublicCaseDetails } from './PublicCaseDetails';
import { useCaseLookup } from './use-case-lookup';
import { usePublicCases, type PublicCases } from './use-public-cases';

export function PublicCaseScreen(): ReactNode {
  const { caseId = '' } = useParams();
  const cases = usePublicCases();
  const kase = cases.items.find(({ id }) => id === caseId);
  const category = useCategories().find(({ id }) => id === kase?.categoryId);
  const title = category?.name ?? t('Case');

  return (
    <Screen title={title} subtitle={kase && placeOf(kase)} back="/nearby">
      {kase ? (
        <PublicCaseDetails key={kase.id} kase={kase} title={title} />
      ) : (
        <NotHeld caseId={caseId} cases={cases} />
      )}
    </Screen>
  );
}

function NotHeld({ caseId, cases }: { caseId: string; cases: PublicCases }): ReactNode {
  const { isOnline } = useLive(useDevice().status);
  const found = useCaseLookup(caseId);
  const toNearby = <ButtonLink href="/nearby">{t('See cases nearby')}</ButtonLink>;

  if (cases.status === 'loading' || found === 'loading') return <ListSkeleton />;
  if (found && found.id !== caseId) return <Redirect to={`/nearby/${found.id}`} replace />;
  if (found) return <CaseSummary found={found} />;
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
      text={t('It may be private, or the link may be incomplete.')}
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
