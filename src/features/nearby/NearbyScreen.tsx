import { listOutline, mapOutline } from 'ionicons/icons';
import { useSyncExternalStore, type ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { Button } from '../../ui/Button';
import { Screen } from '../../ui/Screen';
import { useTown } from '../town/use-town';
import styles from './Nearby.module.css';
import { NearbyFilters } from './NearbyFilters';
import { NearbyList } from './NearbyList';
import { NearbyMap } from './NearbyMap';
import { useNearby } from './use-nearby';

const DESK = '(min-width: 56rem)';

export function NearbyScreen(): ReactNode {
  const nearby = useNearby();
  const { all, choices, choose } = nearby;
  const isDesk = useSyncExternalStore(onResize, () => matchMedia(DESK).matches);
  const isMapChosen = choices.pane === 'map';
  const isListShown = all.items.length > 0 || all.status !== 'loading';

  const paneSwitch = (
    <Button
      variant="quiet"
      icon={isMapChosen ? listOutline : mapOutline}
      onClick={() => choose({ pane: isMapChosen ? 'list' : 'map' })}
    >
      {isMapChosen ? t('List') : t('Map')}
    </Button>
  );

  return (
    <Screen
      title={t('Nearby')}
      subtitle={useTown()?.name}
      layout="fill"
      actions={!isDesk && paneSwitch}
      toolbar={<NearbyFilters nearby={nearby} />}
    >
      <div className={styles.panes} data-desk={isDesk}>
        {(isDesk || !isMapChosen) && <NearbyList nearby={nearby} />}
        {(isDesk || isMapChosen) && isListShown && <NearbyMap nearby={nearby} />}
      </div>
    </Screen>
  );
}

function onResize(listener: () => void): () => void {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
}
