import { t } from '../language/translate';
import { ALERT_LIMITS, type AlertContent, type AlertText, type PartContent } from './alert';
import { countCharacters } from './characters';
import { textIn } from './draft';
import { isAppLanguage, standardIn } from './draft-edits';
import type { StandardInstruction } from './instructions';
import { EVENT_LABELS, SIGN_LABELS } from './vocabulary';

/**
 * What an all-clear starts with, in each of the alert's languages. Its headline names the incident.
 * One text goes to every audience, so it takes words only from parts that all of them may read.
 */
export function allClearTexts(
  { event, parts }: AlertContent,
  library: readonly StandardInstruction[],
): AlertText[] {
  const languages = new Set(parts.flatMap(({ texts }) => texts.map(({ language }) => language)));
  const standards = library.filter(
    ({ sign, audiences }) => sign === 'all-clear' && audiences.includes('public'),
  );
  const open = openParts(parts);
  const [allClear, eventName] = [t(SIGN_LABELS['all-clear']), t(EVENT_LABELS[event])];
  const area = [...new Set(open.map(({ areaName }) => areaName))].join(', ');
  const placed = area && t('{event}: {area}', { event: eventName, area });

  return [...languages].map((language) => {
    const standard = standards.map((each) => standardIn(each, language)).find(Boolean) ?? '';
    const shared = sharedHeadline(open, language);
    const headline = isAppLanguage(language)
      ? naming(allClear, [shared, placed, eventName])
      : standard && naming(standard, [shared]);
    const instruction = standard || (isAppLanguage(language) ? allClear : '');
    return { language, headline, instruction, details: '' };
  });
}

function openParts(parts: readonly PartContent[]): PartContent[] {
  const everyone = parts.flatMap(({ audiences }) => audiences);
  return parts.filter(
    ({ audiences }) =>
      audiences.includes('public') || everyone.every((each) => audiences.includes(each)),
  );
}

/** Empty where they differ, since one area's headline would mislead the others. */
function sharedHeadline(parts: readonly PartContent[], language: string): string {
  const [first = '', ...others] = parts.map((part) => textIn(part, language).headline);
  return others.every((each) => each === first) ? first : '';
}

/** With the first of the names that fits. */
function naming(allClear: string, names: string[]): string {
  const lines = names.filter(Boolean).map((name) => t('{allClear} – {name}', { allClear, name }));
  return lines.find((line) => countCharacters(line) <= ALERT_LIMITS.lineCharacters) ?? allClear;
}
