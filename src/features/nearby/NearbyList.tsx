import { locateOutline } from 'ionicons/icons';
import { useDeferredValue, useEffect, useRef, useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { useDevice, useLive } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { Button } from '../../ui/Button';
import { Hint, RowList } from '../../ui/Card';
import { ErrorNote, Note } from '../../ui/ErrorNote';
import { describeLocation } from '../town/use-location';
import styles from './Nearby.module.css';
import { NearbyRow } from './NearbyRow';
import { NoCases } from './NoCases';
import type { Nearby } from './use-nearby';

const PAGE_SIZE = 20;
/** As many as a phone shows. They are drawn first, and the rest of the page follows. */
const SCREENFUL = 8;
const MOST_RESTORED = 200;

export function NearbyList({ nearby }: { nearby: Nearby }): ReactNode {
  const { text, status, categoryId, order } = nearby.choices;
  // Another question starts at the top again, with one page.
  return <Pages key={[text, status, categoryId, order].join()} nearby={nearby} />;
}

function Pages({ nearby }: { nearby: Nearby }): ReactNode {
  const { all, ordered, choices } = nearby;
  const { isOnline } = useLive(useDevice().status);
  const pane = useRef<HTMLDivElement>(null);
  const [count, setCount] = useState(PAGE_SIZE);

  // The list reaches as far as the selected case, which on coming back may wait for the position.
  const selectedAt = ordered.findIndex(({ id }) => id === choices.selectedId);
  if (selectedAt >= count && selectedAt < MOST_RESTORED) setCount(selectedAt + PAGE_SIZE);

  const shownCount = useDeferredValue(count, SCREENFUL);
  const isSelectedListed = selectedAt >= 0 && selectedAt < shownCount;
  const hasFix = nearby.location.fix !== null;
  useEffect(() => {
    pane.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
  }, [choices.selectedId, isSelectedListed, hasFix]);

  if (ordered.length === 0) {
    return (
      <div className={styles.list}>
        <NoCases nearby={nearby} />
      </div>
    );
  }

  const total = { count: ordered.length };
  return (
    <div className={styles.list} ref={pane}>
      <LocationNote nearby={nearby} />
      <p className={styles.count} role="status">
        {isOnline
          ? t('{count, plural, one {# case} other {# cases}}', total)
          : t('{count, plural, one {# case} other {# cases}}, as saved on this device', total)}
      </p>
      <RowList label={t('Cases nearby')}>
        {ordered.slice(0, shownCount).map((kase) => (
          <NearbyRow key={kase.id} kase={kase} nearby={nearby} />
        ))}
      </RowList>
      {count < ordered.length && (
        <Button variant="secondary" onClick={() => setCount(count + PAGE_SIZE)}>
          {t('Show more')}
        </Button>
      )}
      {all.areasLeftOut > 0 && (
        <Hint>
          {t('Some parts of town are not on this device.')}{' '}
          <Link href="/me/map">{t('Choose areas')}</Link>
        </Hint>
      )}
    </div>
  );
}

function LocationNote({ nearby: { location, choices } }: { nearby: Nearby }): ReactNode {
  const device = useDevice();
  if (choices.order !== 'nearest' || location.fix) return null;

  if (location.status === 'denied' || location.status === 'unavailable') {
    return (
      <ErrorNote error={describeLocation(location)} onRetry={() => device.location.retry()}>
        <p>{t('Until then the newest cases come first.')}</p>
      </ErrorNote>
    );
  }
  return (
    <Note icon={locateOutline}>
      <p role="status">
        {t('Finding where you are, to put the nearest first. Your position stays on this device.')}
      </p>
    </Note>
  );
}
