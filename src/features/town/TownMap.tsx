import { lazy, Suspense, type ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import type { MapOptions } from './LoadedTownMap';
import styles from './TownMap.module.css';

export type { MapArea, MapMarker, MapPin, MapPlace, MapView } from '../../ui/map/map-props';

export interface TownMapProps extends MapOptions {
  /** The map fills its parent's height, and is at least 12rem high, unless this sizes it. */
  className?: string;
}

const LoadedTownMap = lazy(() =>
  import('./LoadedTownMap').then(
    ({ LoadedTownMap }) => ({ default: LoadedTownMap }),
    () => ({ default: MissingMap }),
  ),
);

/** The one map that screens use. Leaflet and the town's streets load when it first shows. */
export function TownMap({ className = '', ...props }: TownMapProps): ReactNode {
  return (
    <div className={`${styles.frame} ${className}`}>
      <Suspense fallback={<p className={styles.standIn}>{t('Loading the map…')}</p>}>
        <LoadedTownMap {...props} />
      </Suspense>
    </div>
  );
}

/** The signal went on a first visit, before the map's code had arrived. The screen still works. */
function MissingMap(): ReactNode {
  return (
    <p className={styles.standIn}>
      {t('The map has not been downloaded yet. Reload when you have a signal.')}
    </p>
  );
}
