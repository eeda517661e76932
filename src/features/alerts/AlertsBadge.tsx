import type { ReactNode } from 'react';
import { useLive } from '../../device/use-device';
import { isSevere, severityOf } from '../../domain/alerts/alert';
import type { Warning } from '../../domain/alerts/warning';
import { t } from '../../domain/language/translate';
import styles from './AlertsBadge.module.css';
import { useAlerts } from './use-alerts';

/** Counts the alerts that may concern the person. It is red only for an emergency. */
export function AlertsBadge(): ReactNode {
  const theirs = useLive(useAlerts().warnings).items.filter(
    ({ where, alert }) => where !== 'elsewhere' && alert.phase !== 'over',
  );
  const count = theirs.length;
  if (count === 0) return null;

  return (
    <span
      className={styles.badge}
      data-emergency={theirs.some(isEmergency)}
      role="img"
      aria-label={t('{count, plural, one {# alert} other {# alerts}} for you', { count })}
    >
      {count > 99 ? '99+' : count}
    </span>
  );
}

function isEmergency({ alert, parts, timing }: Warning): boolean {
  const isReal = !alert.isExercise && timing !== 'upcoming';
  return isReal && parts.some((part) => isSevere(severityOf(alert, part)));
}
