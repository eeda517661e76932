import { t } from '../language/translate';
import type { LocalNotification } from '../push/push';
import { textFor, type Alert, type AlertPart } from './alert';
import { isForStaff } from './audience';
import { describeOtherDanger } from './other-danger';
import { audienceMark, EVENT_LABELS } from './vocabulary';
import type { Loudness, OtherDanger, Warning } from './warning';

export function notificationTag(alertId: string): string {
  return `alert-${alertId}`;
}

/**
 * The instruction leads where it is for this person, and is tied to its area where it may not be.
 * An all-clear always names its area, and gives way to another alert that still applies.
 */
export function notificationOf(
  { alert, parts, where, placeNames, timing, isLocated, otherDanger }: Warning,
  loudness: Loudness,
  languages: readonly string[],
): LocalNotification {
  const isAllClear = alert.phase === 'over';
  const lines = parts.map((part) => lineOf(part, languages, isAllClear));
  const [first] = lines;
  if (first && where === 'here' && timing !== 'upcoming' && lines.length === 1 && !isAllClear) {
    const { instruction, headline } = first;
    const body = headline === instruction ? first.area : headline;
    return about(alert, loudness, instruction, body);
  }

  const headline = first?.headline ?? t(EVENT_LABELS[alert.event]);
  const body = new Set([
    ...(timing === 'upcoming' ? [t('This starts later.')] : []),
    ...(where === 'elsewhere' ? [t('You are outside this area.')] : []),
    ...(placeNames.length > 0 ? [t('At {places}', { places: placeNames.join(', ') })] : []),
    ...lines.map(({ area, instruction }) =>
      instruction === headline && !otherDanger
        ? area
        : t('{area}: {instruction}', { area, instruction }),
    ),
    ...(isAllClear && !isLocated && !otherDanger ? [t('Any other alert still applies.')] : []),
  ]);
  const title = otherDanger ? describeOtherDanger(otherDanger) : headline;
  return about(alert, loudness, title, [...body].join('\n'));
}

/** Replaces the notification of an alert that is cancelled or has expired. */
export function endNotificationOf(
  alert: Alert,
  loudness: Loudness,
  otherDanger?: OtherDanger,
): LocalNotification {
  const event = t(EVENT_LABELS[alert.event]);
  const title = alert.isCancelled
    ? t('Alert cancelled: {event}', { event })
    : t('Alert ended: {event}', { event });
  const body = otherDanger
    ? describeOtherDanger(otherDanger)
    : t('Its instructions no longer apply.');
  return about(alert, loudness, title, body);
}

function lineOf(
  part: AlertPart,
  languages: readonly string[],
  isAllClear: boolean,
): { area: string; headline: string; instruction: string } {
  const { headline, instruction } = textFor(part, languages);
  const audience = t(audienceMark(part.audiences));
  return {
    area: part.areaName,
    headline,
    instruction:
      isForStaff(part) && !isAllClear
        ? t('{instruction} ({audience})', { instruction, audience })
        : instruction,
  };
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
