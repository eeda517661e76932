import { lazy, Suspense, type ReactNode } from 'react';
import { standingName } from '../../domain/cases/standing';
import type { PublicCase } from '../../domain/cases/view-types';
import { distanceMeters } from '../../domain/geo/position';
import { t } from '../../domain/language/translate';
import { CaseRow } from '../../ui/CaseRow';
import { formatAgo, formatDistance } from '../../ui/wording';
import type { Nearby } from './use-nearby';

const CasePhoto = lazy(() =>
  import('../photos/CasePhoto').then(
    ({ CasePhoto }) => ({ default: CasePhoto }),
    () => ({ default: (): ReactNode => null }),
  ),
);

export function NearbyRow({ kase, nearby }: { kase: PublicCase; nearby: Nearby }): ReactNode {
  const { id, reportCount, photos } = kase;
  const category = nearby.categoryOf(kase);
  const { fix } = nearby.location;

  return (
    <CaseRow
      href={`/nearby/${id}`}
      onOpen={() => nearby.choose({ selectedId: id })}
      isSelected={id === nearby.choices.selectedId}
      icon={category?.icon}
      title={category?.name ?? t('Case')}
      address={placeOf(kase)}
      status={kase.status}
      statusName={standingName(category?.workflow, kase.status, kase.timeline)}
      facts={[
        fix ? formatDistance(distanceMeters(fix, kase.position)) : formatAgo(kase.createdAt),
        reportCount > 1 && t('{reportCount, number} reports', { reportCount }),
      ]}
      thumbnail={
        photos[0] && (
          <Suspense>
            <CasePhoto caseId={id} photo={photos[0]} size="thumb" />
          </Suspense>
        )
      }
    />
  );
}

export function placeOf({ address, zoneName }: PublicCase): string {
  return address || (zoneName ?? '');
}
