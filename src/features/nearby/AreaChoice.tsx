import { useState, type ReactNode } from 'react';
import { caseCountOf, MAX_HELD_CASES } from '../../device/feeds/held-areas';
import { useDevice, useLive } from '../../device/use-device';
import { OVERFLOW_AREA } from '../../domain/feeds/areas';
import { centreOf } from '../../domain/geo/position';
import { t } from '../../domain/language/translate';
import { Hint } from '../../ui/Card';
import { ErrorNote } from '../../ui/ErrorNote';
import { ListSkeleton } from '../../ui/ListSkeleton';
import { useAttempt } from '../../ui/use-attempt';
import { useTownBounds } from '../town/use-town';
import { describeWay } from './describe-way';
import styles from './MapSettings.module.css';

/** Only a town too large to keep whole leaves anything to choose. */
export function AreaChoice(): ReactNode {
  const { feeds } = useDevice();
  const { items: areas, status } = useLive(feeds.areas);
  const attempt = useAttempt();
  const [pressedId, setPressedId] = useState<string>();
  const townBounds = useTownBounds();
  const busiestFirst = [...areas].sort((a, b) => b.caseCount - a.caseCount);
  const held = areas.filter(({ isHeld }) => isHeld);

  if (status === 'loading') return <ListSkeleton rows={2} />;
  if (status === 'unavailable') {
    return <Hint>{t('The town’s areas show here once it has been reached.')}</Hint>;
  }
  if (caseCountOf(areas) <= MAX_HELD_CASES) {
    return <Hint>{t('The whole town is kept on this device, so Nearby works offline.')}</Hint>;
  }

  function hold(id: string, isWanted: boolean): void {
    const others = held.map((area) => area.id).filter((each) => each !== id);
    setPressedId(id);
    void attempt.run(() => feeds.holdAreas(isWanted ? [...others, id] : others));
  }

  return (
    <>
      <Hint>
        {t(
          'Nearby shows the areas that you choose: {count, number} of up to {limit, number} cases.',
          {
            count: caseCountOf(held),
            limit: MAX_HELD_CASES,
          },
        )}
      </Hint>
      <ul>
        {busiestFirst.map((area) => (
          <li key={area.id}>
            <label className={styles.area}>
              <input
                type="checkbox"
                checked={area.isHeld}
                onChange={() => hold(area.id, !area.isHeld)}
              />
              <span>
                {area.id === OVERFLOW_AREA
                  ? t('Elsewhere')
                  : describeWay(centreOf(townBounds ?? area.bounds), centreOf(area.bounds))}
                <small>
                  {[
                    t('{count, plural, one {# case} other {# cases}}', { count: area.caseCount }),
                    area.name,
                  ]
                    .filter(Boolean)
                    .join(' · ')}
                </small>
              </span>
            </label>
            {area.id === pressedId && <ErrorNote error={attempt.error} />}
          </li>
        ))}
      </ul>
    </>
  );
}
