/** Each role gets one push for each version that changes what it may see. */
import { ROLES, STAFF_ROLES, type Role } from '../../../src/domain/accounts/roles';
import { ALERTS, isSevere, severityOf, type Alert } from '../../../src/domain/alerts/alert';
import { ALERT_SUBJECT, type AlertPush } from '../../../src/domain/alerts/alert-push';
import { isForStaff, partsFor } from '../../../src/domain/alerts/audience';
import {
  ALERT_MESSAGES,
  INCIDENTS,
  messageId,
  publicView,
} from '../../../src/domain/alerts/incident';
import {
  endNotificationOf,
  notificationOf,
  notificationTag,
} from '../../../src/domain/alerts/notification';
import type { Warning } from '../../../src/domain/alerts/warning';
import { LIVE_FEED, STAFF_FEED } from '../../../src/domain/feeds/feed-names';
import type { Records } from '../../../src/domain/records/records';
import type { Manner, Notifier, Push } from '../push/notifier';
import { abridgements } from './abridge-alert';

export const publicAlertNotifier: Notifier<Alert> = {
  feed: LIVE_FEED,
  type: ALERTS,
  notify(alert, { records, now }) {
    const isInStaffFeed = records.get(INCIDENTS, alert.id)?.wasForStaff;
    return [pushOf(alert, LIVE_FEED, isInStaffFeed ? ['citizen'] : ROLES, now)];
  },
};

export const staffAlertNotifier: Notifier<Alert> = {
  feed: STAFF_FEED,
  type: ALERTS,
  notify: (alert, { records, now }) =>
    STAFF_ROLES.flatMap((role) => {
      const news = lastNewsFor(role, alert, records);
      return news ? [pushOf(news, STAFF_FEED, [role], now)] : [];
    }),
};

/**
 * The version at which the role's view last changed: a feed may skip versions, and the latest may
 * be about others. `null` where no version had anything for the role.
 */
function lastNewsFor(role: Role, latest: Alert, records: Records): Alert | null {
  const gist = gistOf(viewFor(role, latest));
  let news = latest;
  for (let version = latest.version - 1; version > 0; version--) {
    const earlier = records.get(ALERT_MESSAGES, messageId(latest.id, version))?.alert;
    if (!earlier || gistOf(viewFor(role, earlier)) !== gist) return viewFor(role, news);
    news = earlier;
  }
  return gist === null ? null : viewFor(role, news);
}

/** Where nothing in it is for the role, it is a cancellation that tells nothing more. */
function viewFor(role: Role, alert: Alert): Alert {
  const parts = partsFor(alert.parts, role);
  return parts.some(isForStaff) ? { ...alert, parts } : publicView(alert);
}

function gistOf({ version, sentAt, keptUntil, ...gist }: Alert): string | null {
  return gist.isCancelled ? null : JSON.stringify(gist);
}

function pushOf(alert: Alert, feed: string, roles: readonly Role[], now: number): Push {
  const startsLater = !alert.isCancelled && alert.startsAt > Math.max(now, alert.sentAt);
  return {
    topic: notificationTag(alert.id),
    version: alert.version,
    audience: { roles },
    // A cancellation matters for as long as a phone could still hold what it cancels.
    expiresAt: alert.isCancelled ? alert.keptUntil : alert.expiresAt,
    subject: ALERT_SUBJECT,
    *forms(): Generator<AlertPush> {
      yield { alert, isAbridged: false, feed };
      for (const shorter of abridgements(alert)) yield { alert: shorter, isAbridged: true, feed };
    },
    ...mannerOf(alert, startsLater ? 'upcoming' : 'current'),
    ...(startsLater && { again: { ...mannerOf(alert, 'current'), at: alert.startsAt } }),
  };
}

/** The server knows no position, so its banner is the one for a phone that does not either. */
function mannerOf(alert: Alert, timing: Warning['timing']): Manner {
  if (alert.isCancelled) return { isUrgent: true, banner: endNotificationOf(alert, 'notice') };

  const { parts, phase, urgency, isExercise } = alert;
  const isCurrent = timing === 'current';
  const isGrave = parts.some((part) => isSevere(severityOf(alert, part)));
  const isPressing = isGrave || phase === 'over' || ['immediate', 'expected'].includes(urgency);
  return {
    isUrgent: isCurrent && isPressing,
    banner: notificationOf(
      { alert, parts, timing, where: 'unknown', placeNames: [], isLocated: false },
      isCurrent && isGrave && !isExercise ? 'alarm' : 'notice',
      [],
    ),
  };
}
