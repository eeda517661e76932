import { closeOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useLive } from '../../../device/use-device';
import type { Alert } from '../../../domain/alerts/alert';
import { endNotificationOf } from '../../../domain/alerts/notification';
import { otherDangerAmong } from '../../../domain/alerts/other-danger';
import { t } from '../../../domain/language/translate';
import { IconButton } from '../../../ui/Button';
import { useAlerts } from '../use-alerts';
import styles from './Overlay.module.css';

/** It repeats none of the alert's words, which may have been sent by mistake. */
export function CancelBanner({ alert }: { alert: Alert }): ReactNode {
  const { warnings, dismissCancelled } = useAlerts();
  const otherDanger = otherDangerAmong(useLive(warnings).items);
  const { title, body } = endNotificationOf(alert, 'notice', otherDanger);

  return (
    <section className={styles.notice} aria-label={t('Cancelled alert')}>
      <p className={styles.cancelled}>
        <strong>{title}</strong> <span>{body}</span>
      </p>
      <IconButton
        icon={closeOutline}
        label={t('Dismiss')}
        onClick={() => dismissCancelled(alert.id)}
      />
    </section>
  );
}
