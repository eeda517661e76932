/** Fits an authority's long texts to the two short lines of a card, and keeps the rest as details. */
import { ALERT_LIMITS, type AlertText } from '../../../src/domain/alerts/alert';
import { languageSchema } from '../../../src/domain/alerts/content';
import { t } from '../../../src/domain/language/translate';
import { EXTRAS, valueOf, type CapInfo } from './cap-message';

/** CAP's own default. */
const DEFAULT_LANGUAGE = 'en-US';

const NO_INSTRUCTION = /^(none|n\/?a|not applicable|-+)\.?$/i;

export function languageOf({ language }: CapInfo): string {
  const tag = language?.replaceAll('_', '-');
  return languageSchema.safeParse(tag).data ?? DEFAULT_LANGUAGE;
}

export function textOfInfo(info: CapInfo): AlertText {
  const isFromHereabouts = valueOf(info.parameters, EXTRAS.sign) !== undefined;
  const tidy = (text: string | null): string =>
    isFromHereabouts ? (text ?? '') : withoutMarkup(text ?? '');

  const description = tidy(info.description);
  const instruction = tidy(info.instruction).replace(NO_INSTRUCTION, '');
  const headline = tidy(info.headline) || tidy(info.event) || description || t('Warning');

  const cut = [headline, instruction].filter((text) => leadOf(text) !== oneLine(text));
  const details = [...new Set([...cut, description])].filter(Boolean).join('\n\n');
  return {
    language: languageOf(info),
    headline: leadOf(headline),
    instruction: leadOf(instruction || headline),
    details: shorten(details, ALERT_LIMITS.detailsCharacters),
  };
}

/** The whole sentences that fit a line, or else its first words and an ellipsis. */
export function leadOf(text: string): string {
  const limit = ALERT_LIMITS.lineCharacters;
  const line = oneLine(text);
  const characters = segmentsOf(line.slice(0, 1_000), 'grapheme');
  if (line.length <= 1_000 && characters.length <= limit) return line;

  const room = characters.slice(0, limit).join('').length;
  const sentences = fitting(segmentsOf(line.slice(0, 1_000), 'sentence'), room);
  // "Attention!" alone tells nobody what to do.
  if (sentences.length >= room / 4) return sentences;

  const start = characters.slice(0, limit - 1).join('');
  const words = fitting(segmentsOf(line.slice(0, 1_000), 'word'), start.length);
  return `${words.length >= room / 2 ? words.replace(/[,;:]$/, '') : start}…`;
}

export function shorten(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  return `${text.slice(0, maxLength - 1).replace(/\p{Surrogate}$/u, '')}…`;
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

function segmentsOf(text: string, granularity: 'grapheme' | 'word' | 'sentence'): string[] {
  return [...new Intl.Segmenter([], { granularity }).segment(text)].map(({ segment }) => segment);
}

function fitting(segments: string[], maxLength: number): string {
  let text = '';
  for (const segment of segments) {
    if ((text + segment).trimEnd().length > maxLength) break;
    text += segment;
  }
  return text.trimEnd();
}

/** Only the line breaks and quotes that authorities are known to write as HTML. The rest is text. */
function withoutMarkup(text: string): string {
  return text
    .replace(/<br ?\/?>/gi, '\n')
    .replaceAll('&quot;', '"')
    .replaceAll('&nbsp;', ' ')
    .replace(/[^\S\n]+/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}
