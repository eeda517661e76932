/** A translation that was not changed with its instruction may now say the opposite. */
import { textIn, type DraftPart } from './draft';

/** The languages whose instruction is as it was taken over, while another's has been rewritten. */
export function unchangedLanguages(part: DraftPart, languages: readonly string[]): string[] {
  const before = (language: string): string =>
    textIn({ texts: part.agreedTexts }, language).instruction.trim();
  const now = (language: string): string => textIn(part, language).instruction.trim();

  const shared = languages.filter((language) => before(language) && now(language));
  const unchanged = shared.filter((language) => before(language) === now(language));
  return unchanged.length < shared.length ? unchanged : [];
}

/** These are not sent, so their readers get a language that was rewritten. */
export function outdatedLanguages(part: DraftPart, languages: readonly string[]): string[] {
  return unchangedLanguages(part, languages).filter((each) => !part.stillHolding.includes(each));
}

export function languagesToSend(part: DraftPart, languages: readonly string[]): string[] {
  const outdated = outdatedLanguages(part, languages);
  return languages.filter((language) => !outdated.includes(language));
}

export function withStillHolding(part: DraftPart, language: string, holds: boolean): DraftPart {
  const others = part.stillHolding.filter((each) => each !== language);
  return { ...part, stillHolding: holds ? [...others, language] : others };
}

/** That a translation still holds was said of the words as they stood then. */
export function withLapsedAssurances(before: DraftPart, after: DraftPart): DraftPart {
  const isReworded = after.texts.some(
    ({ language, instruction }) => textIn(before, language).instruction !== instruction,
  );
  return isReworded ? { ...after, stillHolding: [] } : after;
}
