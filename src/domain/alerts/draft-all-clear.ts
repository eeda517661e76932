import { t } from '../language/translate';
import type { AlertContent, AlertText } from './alert';
import { isAppLanguage, standardIn } from './draft-edits';
import type { StandardInstruction } from './instructions';
import { EVENT_LABELS, SIGN_LABELS } from './vocabulary';

/**
 * What an all-clear starts with, in each of the alert's languages. One text goes to every audience,
 * so it takes nothing from the alert's own words, which may be for staff alone.
 */
export function allClearTexts(
  { event, parts }: AlertContent,
  library: readonly StandardInstruction[],
): AlertText[] {
  const languages = new Set(parts.flatMap(({ texts }) => texts.map(({ language }) => language)));
  const standards = library.filter(
    ({ sign, audiences }) => sign === 'all-clear' && audiences.includes('public'),
  );
  const headline = t('All clear: {event}', { event: t(EVENT_LABELS[event]) });

  return [...languages].map((language) => {
    const standard = standards.map((each) => standardIn(each, language)).find(Boolean) ?? '';
    return isAppLanguage(language)
      ? { language, headline, instruction: standard || t(SIGN_LABELS['all-clear']), details: '' }
      : { language, headline: standard, instruction: standard, details: '' };
  });
}
