import { lazy, Suspense, type ReactElement } from 'react';
import type { MapContent } from '../../ui/map/map-props';
import styles from './TownMap.module.css';

export type { MapMarker, MapPin, MapView } from '../../ui/map/map-props';

export interface TownMapProps extends MapContent {
  /** Asks no tile server for anything, whatever the settings. */
  ownMapOnly?: boolean;
  /** Offers "Show where I am", which alone takes the map to the person. */
  canLocate?: boolean;
  /** The map fills its parent's height, and is at least 12rem high, unless this sizes it. */
  className?: string;
}

const LoadedTownMap = lazy(() =>
  import('./LoadedTownMap').then(({ LoadedTownMap }) => ({ default: LoadedTownMap })),
);

/** The one map that screens use. Leaflet and the town's streets load when it first shows. */
export function TownMap({ className = '', ...props }: TownMapProps): ReactElement {
  return (
    <div className={`${styles.frame} ${className}`}>
      <Suspense>
        <LoadedTownMap {...props} />
      </Suspense>
    </div>
  );
}
