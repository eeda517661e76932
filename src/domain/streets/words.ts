/** Letters that Unicode does not split into a plain letter and an accent. */
const PLAIN_SPELLING: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ς: 'σ',
};

/** The words of a name as someone might type them: in lower case, without accents. */
export function wordsOf(text: string): string[] {
  const plain = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|['’]/g, '')
    .replace(/[ßæœøłđðþıς]/g, (letter) => PLAIN_SPELLING[letter] ?? letter);
  return plain.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** How well a typed word fits the best of a name's words, from 0 (not at all) to 3 (exactly). */
export function wordScore(typed: string, words: readonly string[]): number {
  if (words.includes(typed)) return 3;
  if (words.some((word) => word.startsWith(typed))) return 2;
  return words.some((word) => liesWithin(typed, word) || abbreviates(typed, word)) ? 1 : 0;
}

/** For compounds, and for scripts that put no spaces between words. */
function liesWithin(typed: string, word: string): boolean {
  return word.includes(typed) && (typed.length > 3 || /\p{Lo}/u.test(typed));
}

/** "Rd" for "Road", "Blvd" for "Boulevard". */
function abbreviates(typed: string, word: string): boolean {
  return (
    typed[0] === word[0] &&
    typed.at(-1) === word.at(-1) &&
    /^[b-df-hj-np-tv-z]{2,4}$/.test(typed) &&
    new RegExp([...typed].join('.*')).test(word)
  );
}
