import type { ReactNode } from 'react';
import { caseCountOf, MAX_HELD_CASES } from '../../device/feeds/held-areas';
import { useDevice, useLive } from '../../device/use-device';
import { OVERFLOW_AREA } from '../../domain/feeds/areas';
import { t } from '../../domain/language/translate';
import { Hint } from '../../ui/Card';
import { ErrorNote } from '../../ui/ErrorNote';
import { ListSkeleton } from '../../ui/ListSkeleton';
import { useAttempt } from '../../ui/use-attempt';
import { byName } from '../town/use-town';
import styles from './MapSettings.module.css';

/** Only a town too large to keep whole leaves anything to choose. */
export function AreaChoice(): ReactNode {
  const { feeds } = useDevice();
  const { items: areas, status } = useLive(feeds.areas);
  const attempt = useAttempt();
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
      <ErrorNote error={attempt.error} />
      <ul>
        {byName(areas).map(({ id, name, isHeld, caseCount }) => (
          <li key={id}>
            <label className={styles.area}>
              <input type="checkbox" checked={isHeld} onChange={() => hold(id, !isHeld)} />
              {id === OVERFLOW_AREA || !name ? t('Elsewhere') : t('Around {name}', { name })}
              <small>{t('{caseCount, plural, one {# case} other {# cases}}', { caseCount })}</small>
            </label>
          </li>
        ))}
      </ul>
    </>
  );
}
