import { distanceMeters, type Position } from '../geo/position';
import { decodeLine, decodePosition, type Address, type Basemap } from './basemap';
import { wordScore, wordsOf } from './words';

export interface AddressMatch {
  label: string;
  position: Position;
  /** Set where the map lacks the house number, so that the position is only on this street. */
  street?: string;
}

interface Entry {
  name: string;
  words: string[];
  locate(): Position;
  houses: Address[];
}

interface Candidate {
  score: number;
  match(): AddressMatch;
}

const MAX_RESULTS = 10;
const MAX_QUERY_WORDS = 12;

/** Anything longer has a postcode in it. */
const MAX_NUMBER_LENGTH = 7;

/** A house number that the map lacks still finds its street, below every full match. */
const UNKNOWN_NUMBER_PENALTY = 10;

export function createNameSearch(
  basemap: Basemap,
  houseLabel: (house: Pick<Address, 'number' | 'street'>) => string,
): (text: string) => AddressMatch[] {
  const entries = listEntries(basemap);

  function candidatesIn(entry: Entry, query: string[]): Candidate[] {
    const scores = query.map((typed) => wordScore(typed, entry.words));
    const unmatched = query.filter((_, i) => scores[i] === 0);
    if (unmatched.length === query.length) return [];

    // Among equal matches, the name with the fewest other words comes first.
    const score = scores.reduce((sum, each) => sum + each) - entry.words.length / 100;
    const itself = () => ({ label: entry.name, position: entry.locate() });
    if (unmatched.length === 0) return [{ score, match: itself }];
    if (!unmatched.every(isPartOfNumber) || !/\d/.test(unmatched.join(''))) return [];

    const typedNumber = unmatched.join('');
    if (typedNumber.length > MAX_NUMBER_LENGTH) return [];

    const houses = entry.houses.flatMap((house) => {
      const number = wordsOf(house.number).join('');
      if (!number.startsWith(typedNumber)) return [];
      const match = () => ({ label: houseLabel(house), position: decodePosition(house.position) });
      return [{ score: score + (2 * typedNumber.length) / number.length, match }];
    });
    const isOnMap = entry.houses.some(({ number }) => wordsOf(number).join('') === typedNumber);
    const onStreet = () => ({
      label: houseLabel({ number: spellNumber(unmatched), street: entry.name }),
      position: nearestByNumber(entry, parseInt(typedNumber)),
      street: entry.name,
    });
    return [
      ...houses,
      { score: score - UNKNOWN_NUMBER_PENALTY, match: isOnMap ? itself : onStreet },
    ];
  }

  function search(text: string): AddressMatch[] {
    const query = wordsOf(text).slice(0, MAX_QUERY_WORDS);
    return entries
      .flatMap((entry) => candidatesIn(entry, query))
      .sort((a, b) => b.score - a.score)
      .slice(0, MAX_RESULTS)
      .map((candidate) => candidate.match());
  }

  return (text) => {
    for (const beginning of beginningsOf(text.replace(/\bn\.?[º°]/gi, ' '))) {
      const matches = search(beginning);
      if (matches.length > 0) return matches;
    }
    return [];
  };
}

/**
 * The whole text, then less and less of it. A postal address goes on with a district, a town and a
 * postcode, which the map does not know, after a comma, a dash or the house number.
 */
function beginningsOf(text: string): string[] {
  const breaks = [...text.matchAll(/[,;\n]|\s[-–]\s|(\p{L}[\s,.]+\d+\p{L}?)(?=\s)/gu)];
  const ends = breaks.map((found) => found.index + (found[1]?.length ?? 0));
  return [
    text,
    ...ends
      .slice(0, MAX_QUERY_WORDS)
      .reverse()
      .map((end) => text.slice(0, end)),
  ];
}

/** "12 a" as "12A", and "12 14" as "12-14". */
function spellNumber(words: string[]): string {
  return words
    .join('-')
    .replace(/-(?=\D)/g, '')
    .toUpperCase();
}

function nearestByNumber({ houses, locate }: Entry, number: number): Position {
  const gapTo = (house: Address) => Math.abs(parseInt(house.number) - number);
  const [nearest] = houses.filter((house) => gapTo(house) >= 0).sort((a, b) => gapTo(a) - gapTo(b));
  return nearest ? decodePosition(nearest.position) : locate();
}

function isPartOfNumber(word: string): boolean {
  return /^(\d|.$)/.test(word);
}

/** One entry for each name. A street takes the name before a place that shares it. */
function listEntries({ streets, addresses, places }: Basemap): Entry[] {
  const entries = new Map<string, Entry>();
  const entryNamed = (name: string, locate: () => Position): Entry => {
    const words = wordsOf(name);
    const entry = entries.get(words.join(' ')) ?? { name, words, locate, houses: [] };
    entries.set(words.join(' '), entry);
    return entry;
  };

  for (const [name, pieces] of groupBy(streets, (street) => street.name ?? '')) {
    entryNamed(name, () => middleOf(pieces.map((piece) => decodeLine(piece.line))));
  }
  for (const [name, houses] of groupBy(addresses, (house) => house.street)) {
    const locate = () => middleOf(houses.map((house) => [decodePosition(house.position)]));
    const entry = entryNamed(name, locate);
    entry.houses = entry.houses.concat(houses);
  }
  for (const place of places) entryNamed(place.name, () => decodePosition(place.position));

  return [...entries.values()];
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** A position on the lines themselves, near their middle. */
export function middleOf(lines: Position[][]): Position {
  const positions = lines.flatMap((line) =>
    line.flatMap((end, i) => [end, halfway(line[i - 1] ?? end, end)]),
  );
  const middle = {
    lat: median(positions.map(({ lat }) => lat)),
    lon: median(positions.map(({ lon }) => lon)),
  };
  return positions.reduce((best, position) =>
    distanceMeters(position, middle) < distanceMeters(best, middle) ? position : best,
  );
}

function halfway(from: Position, to: Position): Position {
  return { lat: (from.lat + to.lat) / 2, lon: (from.lon + to.lon) / 2 };
}

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[Math.floor(values.length / 2)] ?? 0;
}
