import { closeOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import type { Raised } from '../../../device/alerts/alert-watch';
import { t } from '../../../domain/language/translate';
import { IconButton } from '../../../ui/Button';
import { useAlerts } from '../use-alerts';
import { WarningLink } from '../WarningLink';
import styles from './Overlay.module.css';

/** One at a time, above the screen and not over it. It takes no focus and makes no sound. */
export function NoticeBanner({ notices: [first] }: { notices: readonly Raised[] }): ReactNode {
  const { acknowledge } = useAlerts();
  return (
    <div className={styles.notices} aria-live="polite">
      {first && (
        <section key={first.key} className={styles.notice} aria-label={t('New alert')}>
          <WarningLink warning={first.warning} isBrief />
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
