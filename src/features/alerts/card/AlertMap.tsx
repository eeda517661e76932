import { useMemo, type ReactNode } from 'react';
import { useDevice, useLive } from '../../../device/use-device';
import type { Alert, AlertPart } from '../../../domain/alerts/alert';
import { recentFix } from '../../../domain/alerts/bearings';
import type { SavedPlace } from '../../../domain/alerts/warning';
import { boundsOfAreas } from '../../../domain/geo/area-bounds';
import { t } from '../../../domain/language/translate';
import { TownMap } from '../../town/TownMap';
import { EVENT_LOOKS } from '../looks';
import { listOf } from '../wording';
import styles from './AlertCard.module.css';

interface AlertMapProps {
  alert: Alert;
  parts: readonly AlertPart[];
  places?: readonly SavedPlace[];
  hasPerson: boolean;
}

/** Never with tiles, whose addresses would say who is looking at the area. */
export function AlertMap({ alert, parts, places, hasPerson }: AlertMapProps): ReactNode {
  const fix = useLive(useDevice().location.lastFix);
  const { colour } = EVENT_LOOKS[alert.event];
  const areas = useMemo(
    () =>
      parts.map(({ id, area, areaName }) => ({
        id,
        area,
        colour,
        label: parts.length > 1 ? areaName : '',
      })),
    [parts, colour],
  );
  const dots = useMemo(
    () => places?.map(({ id, name, position }) => ({ id, position, label: name })),
    [places],
  );
  const bounds = useMemo(() => boundsOfAreas(parts.map(({ area }) => area)), [parts]);
  if (!bounds) return null;

  return (
    <TownMap
      className={styles.map}
      label={t('Map of {area}', { area: listOf(parts.map(({ areaName }) => areaName)) })}
      ownMapOnly
      view={{ bounds }}
      areas={areas}
      places={dots}
      fix={hasPerson ? recentFix({ fix, deviceTime: Date.now() }) : null}
    />
  );
}
