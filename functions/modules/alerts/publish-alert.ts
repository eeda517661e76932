import { DAY_MS } from '../../../src/domain/actions/clock';
import { ALERTS, type Alert } from '../../../src/domain/alerts/alert';
import {
  ALERT_MESSAGES,
  INCIDENTS,
  type AlertMessage,
  type Incident,
} from '../../../src/domain/alerts/incident';
import { publication, type Publication } from '../../../src/domain/feeds/feed-doc';
import { LIVE_FEED, OPERATIONS_FEED, STAFF_FEED } from '../../../src/domain/feeds/feed-names';
import type { Publisher } from '../module';

const HISTORY_KEPT_MS = 365 * DAY_MS;

export const incidentPublisher: Publisher<Incident> = {
  type: INCIDENTS,
  publish: ({ alert, publicAlert, wasForStaff }) => [
    ...(publicAlert ? [urgently(LIVE_FEED, publicAlert)] : []),
    ...(wasForStaff ? [urgently(STAFF_FEED, alert)] : []),
  ],
};

export const historyPublisher: Publisher<AlertMessage> = {
  type: ALERT_MESSAGES,
  publish: (message) => [
    {
      ...publication(OPERATIONS_FEED, ALERT_MESSAGES, message),
      expiresAt: message.alert.keptUntil + HISTORY_KEPT_MS,
    },
  ],
};

function urgently(feed: string, alert: Alert): Publication {
  return { ...publication(feed, ALERTS, alert), expiresAt: alert.keptUntil, isUrgent: true };
}
