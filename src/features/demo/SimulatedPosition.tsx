import { useMemo, useState, type ReactNode } from 'react';
import { useDevice, useLive } from '../../device/use-device';
import { centreOf } from '../../domain/geo/position';
import { t } from '../../domain/language/translate';
import { Hint } from '../../ui/Card';
import { FilterChips } from '../../ui/FilterChips';
import { ZOOM } from '../../ui/map/map-props';
import { formatAccuracy } from '../../ui/wording';
import { EVENT_LOOKS } from '../alerts/looks';
import { useAlerts } from '../alerts/use-alerts';
import { TownMap, type MapArea } from '../town/TownMap';
import { useTownBounds } from '../town/use-town';
import styles from './Demo.module.css';
import { ACCURACY_METERS, type Demo } from './use-demo';

const REAL_GPS = 'real';

export function SimulatedPosition({ demo }: { demo: Demo }): ReactNode {
  const fix = useLive(useDevice().location.simulated);
  const townBounds = useTownBounds();
  const areas = useAlertAreas();
  const [openedAt] = useState(fix);
  const start = openedAt ?? demo.town?.start ?? (townBounds && centreOf(townBounds));
  const position = fix ?? start;

  function choose(value: string): void {
    if (value === REAL_GPS) demo.simulate(null);
    else if (position) demo.simulate({ ...position, accuracyMeters: Number(value) });
  }

  return (
    <>
      <FilterChips
        label={t('Position and its accuracy')}
        value={fix ? String(fix.accuracyMeters) : REAL_GPS}
        onChange={choose}
        options={[
          ...Object.values(ACCURACY_METERS).map((meters) => ({
            value: String(meters),
            label: t('Pin {accuracy}', { accuracy: formatAccuracy(meters) }),
          })),
          { value: REAL_GPS, label: t('Real GPS') },
        ]}
      />
      <Hint>
        {fix
          ? t('Tap the map or drag the pin. The app takes it for your position.')
          : t('The app uses this device’s position. Choose a pin to stand in the demo town.')}
      </Hint>
      <TownMap
        label={t('Simulated position')}
        className={styles.map}
        view={start ? { centre: start, zoom: ZOOM.street - 1 } : undefined}
        areas={areas}
        fix={fix}
        pin={
          fix && {
            position: fix,
            label: t('Simulated position'),
            onMove: (moved) => demo.simulate({ ...moved, accuracyMeters: fix.accuracyMeters }),
          }
        }
        ownMapOnly
      />
    </>
  );
}

/** So that a visitor can move the pin in and out of them. */
function useAlertAreas(): MapArea[] {
  const { items } = useLive(useAlerts().warnings);
  return useMemo(() => {
    const live = items.map(({ alert }) => alert).filter(({ phase }) => phase !== 'over');
    return live.flatMap(({ id, event, parts }) =>
      parts.map((part) => ({
        id: `${id}/${part.id}`,
        area: part.area,
        colour: EVENT_LOOKS[event].colour,
        label: part.areaName,
      })),
    );
  }, [items]);
}
