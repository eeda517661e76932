import { closeOutline } from 'ionicons/icons';
import { useMemo, type ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { IconButton } from '../../ui/Button';
import { RowList } from '../../ui/Card';
import { TownMap } from '../town/TownMap';
import styles from './Nearby.module.css';
import { NearbyRow, placeOf } from './NearbyRow';
import type { Nearby } from './use-nearby';

export function NearbyMap({ nearby }: { nearby: Nearby }): ReactNode {
  const { matches, categoryOf, choices, choose, location } = nearby;
  const selected = matches.find(({ id }) => id === choices.selectedId);
  const markers = useMemo(
    () =>
      matches.map((kase) => ({
        id: kase.id,
        position: kase.position,
        status: kase.status,
        label: [categoryOf(kase)?.name, placeOf(kase)].filter(Boolean).join(', '),
      })),
    [matches, categoryOf],
  );

  return (
    <div className={styles.map}>
      <TownMap
        label={t('Map of cases')}
        markers={markers}
        selectedId={choices.selectedId}
        onSelect={(selectedId) => choose({ selectedId })}
        fix={location.fix}
        notice={matches.length === 0 ? t('There are no cases to show.') : null}
        canLocate
      />
      <div aria-live="polite">
        {selected && (
          <div className={styles.selected}>
            <RowList label={t('Selected case')}>
              <NearbyRow kase={selected} nearby={nearby} />
            </RowList>
            <IconButton
              icon={closeOutline}
              label={t('Close')}
              onClick={() => choose({ selectedId: null })}
            />
          </div>
        )}
      </div>
    </div>
  );
}
