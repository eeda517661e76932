import type { ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import type { Zone } from '../../domain/zones/zone';
import { TownMap } from '../town/TownMap';
import styles from './Admin.module.css';

/** Outlines the zone and fits it. With none, it shows the town. */
export function ZoneMap({ zone }: { zone: Zone | undefined }): ReactNode {
  return (
    <TownMap
      className={styles.zoneMap}
      label={zone ? t('Map of {zone}', { zone: zone.name }) : t('Map of the town')}
      view={zone && { bounds: zone.bounds }}
      outline={zone?.shape}
    />
  );
}
