import { distanceMeters, type Position } from '../geo/position';
import { wordsOf } from '../streets/words';

/**
 * Finds the cases whose texts hold every typed word, or part of a word, keeping their order. Case
 * and accents do not matter. The texts are read at the first search, so making one costs nothing.
 */
export function createCaseSearch<T>(
  cases: readonly T[],
  textsOf: (kase: T) => readonly (string | null | undefined)[],
): (text: string) => readonly T[] {
  let plainTexts: string[] | undefined;

  return (text) => {
    const typed = wordsOf(text);
    if (typed.length === 0) return cases;

    const texts = (plainTexts ??= cases.map((kase) => wordsOf(textsOf(kase).join(' ')).join(' ')));
    return cases.filter((_, at) => typed.every((word) => texts[at]?.includes(word)));
  };
}

export function newestFirst<T extends { id: string; createdAt: number }>(cases: readonly T[]): T[] {
  return [...cases].sort((a, b) => b.createdAt - a.createdAt || (a.id < b.id ? -1 : 1));
}

/** Cases equally far away keep their order. */
export function nearestFirst<T extends { position: Position }>(
  cases: readonly T[],
  from: Position,
): T[] {
  return cases
    .map((kase) => ({ kase, meters: distanceMeters(from, kase.position) }))
    .sort((a, b) => a.meters - b.meters)
    .map(({ kase }) => kase);
}
