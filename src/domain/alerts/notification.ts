import { t } from '../language/translate';
import type { LocalNotification } from '../push/push';
import { textFor, type Alert } from './alert';
import { EVENT_LABELS } from './vocabulary';
import type { Loudness, Warning } from './warning';

export function notificationTag(alertId: string): string {
  return `alert-${alertId}`;
}

/** The instruction leads where it is for this person, and is tied to its area where it may not be. */
export function notificationOf(
  { alert, parts, where, placeNames, timing }: Warning,
  loudness: Loudness,
  languages: readonly string[],
): LocalNotification {
  const lines = parts.map((part) => ({ area: part.areaName, ...textFor(part, languages) }));
  const [first] = lines;
  if (first && where === 'here' && timing !== 'upcoming' && lines.length === 1) {
    return about(alert, loudness, first.instruction, first.headline);
  }

  const body = [
    ...(timing === 'upcoming' ? [t('This starts later.')] : []),
    ...(where === 'elsewhere' ? [t('You are outside this area.')] : []),
    ...(placeNames.length > 0 ? [t('At {places}', { places: placeNames.join(', ') })] : []),
    ...lines.map(({ area, instruction }) => t('{area}: {instruction}', { area, instruction })),
  ];
  return about(alert, loudness, first?.headline ?? t(EVENT_LABELS[alert.event]), body.join('\n'));
}

/** Replaces the notification of an alert that is cancelled or has expired. */
export function endNotificationOf(alert: Alert, loudness: Loudness): LocalNotification {
  const event = t(EVENT_LABELS[alert.event]);
  const title = alert.isCancelled
    ? t('Alert cancelled: {event}', { event })
    : t('Alert ended: {event}', { event });
  return about(alert, loudness, title, t('Its instructions no longer apply.'));
}

function about(alert: Alert, loudness: Loudness, title: string, body: string): LocalNotification {
  return {
    tag: notificationTag(alert.id),
    title: alert.isExercise ? t('EXERCISE: {title}', { title }) : title,
    body: alert.isExercise ? t('This is only an exercise.\n{body}', { body }) : body,
    href: `/alerts/${alert.id}`,
    loudness,
  };
}
