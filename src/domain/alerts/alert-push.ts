import type { Alert } from './alert';

export const ALERT_SUBJECT = 'alert';

/** The `data` of a push about an alert. */
export interface AlertPush {
  alert: Alert;
  /** It was cut to fit: texts may be missing, and each area may be larger than the true one. */
  isAbridged: boolean;
  /** The feed that holds it whole. */
  feed: string;
}
