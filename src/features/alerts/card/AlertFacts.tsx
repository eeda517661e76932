import type { ReactNode } from 'react';
import { useDevice } from '../../../device/use-device';
import { severityOf, type Alert, type AlertPart } from '../../../domain/alerts/alert';
import {
  CERTAINTY_LABELS,
  SEVERITY_LABELS,
  URGENCY_LABELS,
} from '../../../domain/alerts/vocabulary';
import { t } from '../../../domain/language/translate';
import { formatWhen } from '../wording';

export function AlertFacts(props: { alert: Alert; parts: readonly AlertPart[] }): ReactNode {
  const { alert, parts } = props;
  const now = useDevice().serverTime().latest;
  const severity = parts[0] ? severityOf(alert, parts[0]) : alert.severity;
  const sentAt = { time: formatWhen(alert.sentAt, now) };
  const scales = [
    severity !== 'unknown' && SEVERITY_LABELS[severity],
    alert.urgency !== 'unknown' && URGENCY_LABELS[alert.urgency],
    alert.certainty !== 'unknown' && CERTAINTY_LABELS[alert.certainty],
  ].flatMap((label) => (label ? [t(label)] : []));

  return (
    <ul>
      {alert.phase !== 'over' && scales.length > 0 && <li>{scales.join(' · ')}</li>}
      <li>{alert.version > 1 ? t('Updated: {time}', sentAt) : t('Sent: {time}', sentAt)}</li>
      {alert.phase !== 'over' && (
        <li>{t('Until: {time}', { time: formatWhen(alert.expiresAt, now) })}</li>
      )}
    </ul>
  );
}
