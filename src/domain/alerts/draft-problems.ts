/** What keeps a draft from being sent, field by field, in the order of the form. */
import type { ServerTime } from '../actions/server-time';
import { isEmptyArea } from '../geo/area';
import { t } from '../language/translate';
import { describeRefusal, Refused } from '../refusals/refusal';
import { ALERT_LIMITS, type AlertText } from './alert';
import { checkTimes } from './alert-actions';
import { countCharacters } from './characters';
import { checkContent, partSchema, webUrlSchema } from './content';
import { textIn, type Draft, type DraftPart } from './draft';
import { contentOf, textsToSend, timesOf, webUrlOf } from './draft-content';
import { languagesToSend } from './draft-translations';

export type TextField = 'headline' | 'instruction' | 'details';

export interface Problem {
  field:
    | TextField
    | 'event'
    | 'area'
    | 'areaName'
    | 'audiences'
    | 'languages'
    | 'start'
    | 'expiry'
    | 'webUrl';
  partId?: string;
  language?: string;
  message: string;
}

export function problemsOf(draft: Draft, time: ServerTime): Problem[] {
  const webUrl = webUrlOf(draft);
  const isLinkBad = webUrl !== null && !webUrlSchema.safeParse(webUrl).success;

  return [
    ...when(!draft.event, 'event', t('Choose what is happening.')),
    ...draft.parts.flatMap((part) =>
      [
        ...partProblems(part),
        ...textProblems(part.texts, languagesToSend(part, draft.languages)),
      ].map((problem) => ({
        ...problem,
        partId: part.id,
      })),
    ),
    ...sizeProblems(draft, time),
    ...timeProblems(draft, time),
    ...when(draft.languages.length === 0, 'languages', t('Choose at least one language.')),
    ...when(
      draft.languages.length > ALERT_LIMITS.languages,
      'languages',
      t('Choose at most {count, number} languages.', { count: ALERT_LIMITS.languages }),
    ),
    ...when(isLinkBad, 'webUrl', t('The web link must be an address such as https://example.org.')),
  ];
}

export function textProblems(texts: readonly AlertText[], languages: readonly string[]): Problem[] {
  const sent = textsToSend(texts, languages).map(({ language }) => language);
  const checked = sent.length > 0 ? sent : languages.slice(0, 1);

  return checked.flatMap((language, index) => {
    const { headline, instruction, details } = textIn({ texts }, language);
    return [
      ...when(!instruction.trim(), 'instruction', t('Write or choose an instruction.')),
      ...lineProblems('instruction', instruction),
      ...when(index === 0 && !headline.trim(), 'headline', t('Write a headline.')),
      ...lineProblems('headline', headline),
      ...when(
        details.trim().length > ALERT_LIMITS.detailsCharacters,
        'details',
        t('Shorten the further details to {count, number} characters.', {
          count: ALERT_LIMITS.detailsCharacters,
        }),
      ),
    ].map((problem) => ({ ...problem, language }));
  });
}

/** Where the first blank, such as "[gate]", is. */
export function findBlank(text: string): { start: number; end: number } | null {
  const match = /\[[^[\]]*\]/.exec(text);
  return match && { start: match.index, end: match.index + match[0].length };
}

function lineProblems(field: 'headline' | 'instruction', line: string): Problem[] {
  const blank = findBlank(line);
  const values = {
    field,
    blank: blank ? line.slice(blank.start, blank.end) : '',
    count: countCharacters(line.trim()) - ALERT_LIMITS.lineCharacters,
  };
  return [
    ...when(
      blank !== null,
      field,
      t(
        '{field, select, headline {Fill in {blank} in the headline.} other {Fill in {blank} in the instruction.}}',
        values,
      ),
    ),
    ...when(
      values.count > 0,
      field,
      t(
        '{field, select, headline {The headline} other {The instruction}} is {count, plural, one {# character} other {# characters}} too long.',
        values,
      ),
    ),
  ];
}

function partProblems({ area, areaFault, areaName, audiences }: DraftPart): Problem[] {
  const noArea = areaFault ? describeRefusal(areaFault) : t('Draw the area, or choose zones.');
  const isNameBad = !partSchema.shape.areaName.safeParse(areaName).success;
  const nameFault = areaName.trim()
    ? t('Shorten the name of the area.')
    : t('Name the area, for those who cannot use the map.');

  return [
    ...when(isEmptyArea(area), 'area', noArea),
    ...when(isNameBad, 'areaName', nameFault),
    ...when(audiences.length === 0, 'audiences', t('Choose who gets this instruction.')),
  ];
}

/** The limits that hold for all the areas together. */
function sizeProblems(draft: Draft, time: ServerTime): Problem[] {
  const { parts } = contentOf(draft, time);
  if (parts.some(({ area }) => isEmptyArea(area))) return [];
  const partId = parts.at(-1)?.id;
  return refusalsOf('area', () => checkContent({ parts })).map((each) => ({ ...each, partId }));
}

function timeProblems(draft: Draft, time: ServerTime): Problem[] {
  const { start, expiry } = draft;
  const unset = [
    ...when(start !== 'now' && start.at === null, 'start', t('Give the start a date and a time.')),
    ...when(
      'at' in expiry && expiry.at === null,
      'expiry',
      t('Give the expiry a date and a time.'),
    ),
  ];
  if (unset.length > 0) return unset;
  return refusalsOf('expiry', () => checkTimes(timesOf(draft, time), time.latest));
}

function refusalsOf(field: Problem['field'], check: () => void): Problem[] {
  try {
    check();
    return [];
  } catch (error) {
    if (error instanceof Refused) return [{ field, message: error.message }];
    throw error;
  }
}

function when(isSo: boolean, field: Problem['field'], message: string): Problem[] {
  return isSo ? [{ field, message }] : [];
}
