import { describe, expect, it, vi } from 'vitest';
import { offsetBy } from '../geo/position';
import { createCaseSearch, nearestFirst, newestFirst } from './search';

const here = { lat: -30.03, lon: -51.23 };
const cases = [
  { id: 'b', createdAt: 1, texts: ['Pothole', '12 Rua São João', null], east: 300 },
  { id: 'c', createdAt: 5, texts: ['Rubbish', 'Hauptstraße'], east: -20 },
  { id: 'a', createdAt: 1, texts: ['Pothole', 'Mill Lane'], east: 100 },
].map((kase) => ({ ...kase, position: offsetBy(here, kase.east, 0) }));

const ids = (found: readonly { id: string }[]) => found.map(({ id }) => id).join('');

describe('searching cases', () => {
  it.each([
    ['pothole', 'ba'],
    ['SAO joao', 'b'],
    ['mill pot', 'a'],
    ['strasse', 'c'],
    ['mill rubbish', ''],
    ['null', ''],
    [' .* ', 'bca'],
  ])('finds for "%s": %s', (text, expected) => {
    expect(ids(createCaseSearch(cases, ({ texts }) => texts)(text))).toBe(expected);
  });

  it('reads no text until something is typed, and then each only once', () => {
    const textsOf = vi.fn(({ texts }) => texts);
    const search = createCaseSearch(cases, textsOf);
    search('');
    expect(textsOf).not.toHaveBeenCalled();
    search('p');
    search('po');
    expect(textsOf).toHaveBeenCalledTimes(3);
  });
});

describe('ordering cases', () => {
  it('puts the newest first, and settles a tie by id', () => {
    expect(ids(newestFirst(cases))).toBe('cab');
  });

  it('puts the nearest first', () => {
    expect(ids(nearestFirst(cases, here))).toBe('cab');
    expect(ids(nearestFirst(cases, offsetBy(here, 250, 0)))).toBe('bac');
  });
});
