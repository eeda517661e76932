import type { Case } from '../cases/case';
import { message, t } from '../language/translate';
import { IMPORTED_AUTHOR } from './old-report';
import { referenceKey } from './reading';

/** Heads the detail in which an imported report keeps its id from the file. */
export const EARLIER_REFERENCE = message('Earlier reference');

type Search = (text: string) => readonly Case[];

/** A whole reference finds its own case alone. Any other text is searched for as before. */
export function referenceFirst(cases: readonly Case[], otherwise: Search): Search {
  let references: string[][] | undefined;

  return (text) => {
    const key = referenceKey(text);
    if (key === '') return otherwise(text);

    const known = (references ??= referencesOf(cases));
    const exact = cases.filter((_, at) => known[at]?.includes(key));
    return exact.length > 0 ? exact : otherwise(text);
  };
}

function referencesOf(cases: readonly Case[]): string[][] {
  const headings = [EARLIER_REFERENCE, t(EARLIER_REFERENCE)];
  return cases.map(({ evidence }) =>
    evidence
      .flatMap(({ authorId, replies = [] }) => (authorId === IMPORTED_AUTHOR ? replies : []))
      .flatMap(({ text, values }) => (headings.includes(text) ? values.map(referenceKey) : [])),
  );
}
