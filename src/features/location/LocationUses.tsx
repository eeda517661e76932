import { useEffect, useState, type ReactNode } from 'react';
import type { LocationActivity, LocationNeed } from '../../device/device';
import { useDevice, useLive } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { isBatteryLow } from '../../domain/triggers/location-plan';
import { Card, Hint } from '../../ui/Card';
import { Badge } from '../../ui/StatusBadge';
import { formatAccuracy, formatAgo } from '../../ui/wording';
import styles from './LocationUses.module.css';

const REDRAW_MS = 20_000;

/** What is using location now, how hard, and what has used it since the app was opened. */
export function LocationUses(): ReactNode {
  const { location } = useDevice();
  const activity = useLive(location.activity);
  const lastFix = useLive(location.lastFix);
  const isAllowed = useLive(location.permission) === 'granted';
  const isSimulated = useLive(location.simulated) !== null;
  useRedrawing();

  const uses: Omit<LocationNeed, 'marginMeters'>[] = [...activity.needs, ...activity.screens];
  const purposes = [...new Set(uses.map(({ purpose }) => purpose))];
  const earlier = Object.entries(activity.endedAt)
    .filter(([purpose]) => !purposes.includes(purpose))
    .sort(([, a], [, b]) => b - a);

  return (
    <>
      <Card title={t('Using location now')}>
        {purposes.length === 0 ? (
          <p>{t('Nothing. The GPS is off.')}</p>
        ) : (
          <ul className={styles.uses}>
            {purposes.map((purpose) => (
              <li key={purpose} className={styles.now}>
                {t(purpose)}
                {uses.some((use) => use.purpose === purpose && use.isEmergency) && (
                  <Badge tone="warning">{t('Emergency')}</Badge>
                )}
              </li>
            ))}
          </ul>
        )}
        {purposes.length > 0 && !isSimulated && (
          <p>{isAllowed ? describePrecision(activity) : t('Waiting for your permission.')}</p>
        )}
        {uses.some((use) => use.inBackground) && (
          <Hint>
            {t('This goes on while the app is out of sight, as far as your phone lets it.')}
          </Hint>
        )}
        {lastFix && (
          <Hint>
            {t('Last position: {when}, {accuracy}', {
              when: formatAgo(lastFix.at),
              accuracy: formatAccuracy(lastFix.accuracyMeters),
            })}
          </Hint>
        )}
      </Card>
      {earlier.length > 0 && (
        <Card title={t('Used it earlier')}>
          <ul className={styles.uses}>
            {earlier.map(([purpose, at]) => (
              <li key={purpose}>
                {t(purpose)}
                <Hint>{formatAgo(at)}</Hint>
              </li>
            ))}
          </ul>
        </Card>
      )}
    </>
  );
}

function describePrecision({ screens, needs, precision, battery }: LocationActivity): string {
  if (screens.length > 0 || precision === 'high') return t('Precise: the GPS is on.');
  if (precision === 'coarse') return t('Approximate: by Wi-Fi and masts, with the GPS off.');
  if (isBatteryLow(battery) && !needs.some((need) => need.isEmergency)) {
    return t('Saving battery: only positions that were found anyway.');
  }
  return t('Resting: the GPS is off until the next check.');
}

/** Keeps "2 minutes ago" true. */
function useRedrawing(): void {
  const [, setCount] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setCount((count) => count + 1), REDRAW_MS);
    return () => clearInterval(timer);
  }, []);
}
