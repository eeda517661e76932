/** Takes apart an address as an office writes it: "12 Mill Ln", "Av. Ipiranga, 1200 - Centro". */
import { wordsOf } from './words';

export interface WrittenAddress {
  /** As `streetKey` gives it. */
  street: string;
  /** As `numberKey` gives it, or ''. */
  number: string;
}

/** Spellings of one word. Words that share an abbreviation share a line. */
const SPELLINGS = [
  'st street saint',
  'av ave avda avenue avenida',
  'rd road',
  'ln lane',
  'dr drive doctor doutor',
  'ct court',
  'pl place plaza',
  'sq square',
  'cres crescent',
  'ter terr terrace',
  'blvd bd boulevard',
  'hwy highway',
  'pkwy parkway',
  'n north',
  's south',
  'e east',
  'w west',
  'r rua rue',
  'c calle',
  'tv trav travessa',
  'pc pca praca',
  'estr estrada',
  'al alameda',
  'prof professor',
  'gen gal general',
  'cel coronel',
  'pres presidente',
  'sen senador',
].map((line) => line.split(' '));

const SHORTEST = new Map(SPELLINGS.flatMap((words) => words.map((word) => [word, words[0]])));

const NUMBER = String.raw`\d+\p{L}?(?:[-/]\d+\p{L}?)?(?: \p{L}$)?(?![\p{L}\d])`;
const NUMBER_FIRST = new RegExp(`^(${NUMBER})(.*)`, 'u');
const LATER_NUMBERS = new RegExp(String.raw`(?<=[\s.])${NUMBER}`, 'gu');

/** The same for a name whatever its case, accents, spaces and common abbreviations. */
export function streetKey(name: string): string {
  return wordsOf(name)
    .map((word) => SHORTEST.get(word) ?? word.replace(/(strasse|straat)$/, 'str'))
    .join('');
}

export function numberKey(number: string): string {
  return wordsOf(number)
    .join('-')
    .replace(/-(?=\D)|^0+(?=\d)/g, '');
}

/**
 * The ways to read it, likeliest first. A district, town or postcode after a comma is ignored, and
 * so is a flat or a building before one, where a street with a number follows.
 */
export function readingsOf(text: string): WrittenAddress[] {
  const [first = '', second = '', third = ''] = text
    .replace(/\bn\.?[º°]|\b(nr|no)\.(?=\s*\d)|#/gi, ' ')
    .split(/[,;\n]|\s[-–]\s/)
    .map((part) => part.replace(/\s+/g, ' ').trim());
  const afterBuilding = readingsFrom(second, third).filter(({ number }) => number);
  return [...readingsFrom(first, second), ...afterBuilding];
}

function readingsFrom(part: string, next: string): WrittenAddress[] {
  const [, leading = '', rest = ''] = NUMBER_FIRST.exec(part) ?? [];
  const trailing = [...part.matchAll(LATER_NUMBERS)]
    .reverse()
    .map((found) => ({ street: part.slice(0, found.index), number: found[0] }));

  return [
    { street: part, number: NUMBER_FIRST.exec(next)?.[1] ?? '' },
    ...(leading ? [{ street: rest || next, number: leading }] : []),
    ...trailing,
  ].map(({ street, number }) => ({ street: streetKey(street), number: numberKey(number) }));
}
