import { derivedId } from '../actions/derived-id';
import { UNROUTED } from '../feeds/feed-names';
import { wordsOf } from '../streets/words';

const LONGEST = 50;

/** An id for a new organisation or category: readable where the name allows, and not yet taken. */
export function newIdFor(name: string, taken: readonly { id: string }[]): string {
  const readable = wordsOf(name).join('-');
  const stem = /^[a-z0-9-]+$/.test(readable) ? readable.slice(0, LONGEST) : derivedId(name);
  const isTaken = (id: string): boolean => id === UNROUTED || taken.some((each) => each.id === id);

  let id = stem;
  for (let number = 2; isTaken(id); number += 1) id = `${stem}-${number}`;
  return id;
}
