/** What a draft sends. */
import type { ServerTime } from '../actions/server-time';
import {
  isSevere,
  SEVERITIES,
  type AlertContent,
  type AlertText,
  type PartContent,
  type Sign,
} from './alert';
import { textIn, type Draft, type DraftPart } from './draft';
import { languagesToSend } from './draft-translations';

/** Of an unfinished draft too, for the preview. `problemsOf` says whether it may be sent. */
export function contentOf(draft: Draft, time: ServerTime): AlertContent {
  const { event, phase, severity, urgency, certainty, isExercise } = draft;
  return {
    event: event ?? 'other',
    phase,
    severity,
    urgency,
    certainty,
    isExercise,
    ...timesOf(draft, time),
    webUrl: webUrlOf(draft),
    parts: draft.parts.map((part) => partContentOf(draft, part)),
  };
}

/** "Now" is the earliest that it can be, so that no clock holds an alert back. */
export function timesOf(
  { start, expiry }: Pick<Draft, 'start' | 'expiry'>,
  { earliest, latest }: ServerTime,
): Pick<AlertContent, 'startsAt' | 'expiresAt'> {
  const now = earliest > 0 ? earliest : latest;
  const startsAt = Math.floor(start === 'now' ? now : (start.at ?? now));
  const expiresAt =
    'afterMs' in expiry ? Math.max(startsAt, latest) + expiry.afterMs : (expiry.at ?? startsAt);
  return { startsAt, expiresAt: Math.ceil(expiresAt) };
}

/** A set time that has passed, other than the start of the alert that the draft updates. */
export function isStartPast({ start }: Draft, time: ServerTime, current?: AlertContent): boolean {
  if (start === 'now' || start.at === null) return false;
  return start.at < time.latest && start.at !== current?.startsAt;
}

/** One that is not chosen names no action, which could contradict the operator's own words. */
export function signOf(draft: Draft, { sign, severity }: DraftPart): Sign {
  const isDangerous = isSevere(draft.severity) && isSevere(severity ?? draft.severity);
  return sign ?? (isDangerous ? 'danger' : 'information');
}

/** People type "example.org/fire". */
export function webUrlOf({ webUrl }: Pick<Draft, 'webUrl'>): string | null {
  const typed = webUrl.trim();
  if (!typed) return null;
  return /^[^\s/:@]+\.[^\s/:@]+(:\d+)?([/?#]|$)/.test(typed) ? `https://${typed}` : typed;
}

/**
 * A missing translation never holds up a warning. A language without an instruction is left out,
 * and one without a headline borrows the first.
 */
export function textsToSend(
  texts: readonly AlertText[],
  languages: readonly string[],
): AlertText[] {
  const written = languages
    .map((language) => textIn({ texts }, language))
    .map(({ language, headline, instruction, details }) => ({
      language,
      headline: headline.trim(),
      instruction: instruction.trim(),
      details: details.trim(),
    }))
    .filter(({ instruction }) => instruction !== '');
  return written.map((text) => ({
    ...text,
    headline: text.headline || (written[0]?.headline ?? ''),
  }));
}

function partContentOf(draft: Draft, part: DraftPart): PartContent {
  const { id, audiences, area, severity } = part;
  const isMilder = severity && SEVERITIES.indexOf(severity) < SEVERITIES.indexOf(draft.severity);
  return {
    id,
    audiences,
    areaName: part.areaName.trim(),
    area,
    sign: signOf(draft, part),
    texts: textsToSend(part.texts, languagesToSend(part, draft.languages)),
    ...(isMilder && { severity }),
  };
}
