import { closeOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Raised } from '../../../device/alerts/alert-watch';
import { useLive } from '../../../device/use-device';
import { t } from '../../../domain/language/translate';
import { IconButton } from '../../../ui/Button';
import { useAlerts } from '../use-alerts';
import { WarningLink } from '../WarningLink';
import { CancelBanner } from './CancelBanner';
import styles from './Overlay.module.css';

/** The newest, above the screen and not over it. It takes no focus and makes no sound. */
export function NoticeBanner({ notices }: { notices: readonly Raised[] }): ReactNode {
  const { acknowledge, cancelled } = useAlerts();
  const [lastCancelled] = useLive(cancelled).slice(-1);
  const [first] = notices;
  const count = notices.length - 1;

  return (
    <div className={styles.notices} aria-live="polite">
      {lastCancelled && <CancelBanner key={lastCancelled.id} alert={lastCancelled} />}
      {first && (
        <section key={first.key} className={styles.notice} aria-label={t('New alert')}>
          <div>
            <WarningLink warning={first.warning} isBrief />
            {count > 0 && (
              <Link href="/alerts" className={styles.others}>
                {t('{count, plural, one {# more new alert} other {# more new alerts}}', { count })}
              </Link>
            )}
          </div>
          <IconButton
            icon={closeOutline}
            label={t('Dismiss')}
            onClick={() => acknowledge(first.warning.alert.id)}
          />
        </section>
      )}
    </div>
  );
}
