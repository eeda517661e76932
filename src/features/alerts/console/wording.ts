import {
  AUDIENCES,
  isSevere,
  type AlertContent,
  type Audience,
  type PartContent,
  type Severity,
} from '../../../domain/alerts/alert';
import type { AlertMessage } from '../../../domain/alerts/incident';
import { AUDIENCE_LABELS } from '../../../domain/alerts/vocabulary';
import { message, t } from '../../../domain/language/translate';
import { formatDateTime } from '../../../ui/wording';
import { languageName } from '../settings/language-names';

export const MESSAGE_LABELS: Record<AlertMessage['type'], string> = {
  alert: message('Alert sent'),
  update: message('Update sent'),
  'all-clear': message('All-clear sent'),
  cancel: message('Alert cancelled'),
};

export const PAST_START = message(
  'The start time has passed, so this starts as soon as it is sent.',
);

const AUDIENCES_MID_SENTENCE: Record<Audience, string> = {
  responders: message('responders'),
  support: message('supporting staff'),
  public: message('the public'),
};

export function describeReaders({ audiences, areaName }: PartContent): string {
  const labels = AUDIENCES.filter((each) => audiences.includes(each))
    .reverse()
    .map((each, place) => t((place === 0 ? AUDIENCE_LABELS : AUDIENCES_MID_SENTENCE)[each]));
  return t('{audiences} in {area}', { audiences: listOf(labels), area: areaName });
}

export function describeLoudness(severity: Severity, isExercise: boolean): string {
  if (!isSevere(severity)) {
    return t('Phones in the area show an ordinary notification, without the alarm.');
  }
  return isExercise
    ? t('Staff phones in the area sound the alarm. The public is not alarmed by an exercise.')
    : t('Phones in the area sound the alarm and fill the screen, as do those with no position.');
}

export function describeTimes({ startsAt, expiresAt }: AlertContent, now: number): string {
  const times = { start: formatDateTime(startsAt), expiry: formatDateTime(expiresAt) };
  return startsAt > now ? t('From {start} until {expiry}', times) : t('Until {expiry}', times);
}

export function listLanguages(languages: readonly string[]): string {
  return listOf(languages.map((each) => languageName(each)));
}

export function listOf(items: readonly string[]): string {
  return new Intl.ListFormat('en').format(items);
}
