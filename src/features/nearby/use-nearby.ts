import { useDeferredValue, useMemo } from 'react';
import type { LocationState } from '../../device/device';
import { message } from '../../domain/language/translate';
import { filterPublicCases, type PublicFilter } from '../../domain/cases/public-filter';
import { createCaseSearch, nearestFirst, newestFirst } from '../../domain/cases/search';
import type { PublicCase } from '../../domain/cases/view-types';
import type { Category } from '../../domain/town/category';
import { useChoice } from '../town/use-choice';
import { useLocationWhile } from '../town/use-location';
import { useCategories } from '../town/use-town';
import { usePublicCases, type PublicCases } from './use-public-cases';

export interface NearbyChoices extends PublicFilter {
  text: string;
  order: 'newest' | 'nearest';
  /** On a phone, which has room for one of them. */
  pane: 'list' | 'map';
  /** The case last opened or pressed on the map, to come back to. */
  selectedId: string | null;
}

export const NO_FILTER = { text: '', status: 'any', categoryId: null } as const;
const AT_FIRST: NearbyChoices = { ...NO_FILTER, order: 'newest', pane: 'list', selectedId: null };

export interface Nearby {
  all: PublicCases;
  /** In no order, so that the map is not indexed again as the person walks. */
  matches: readonly PublicCase[];
  ordered: readonly PublicCase[];
  categoryOf(kase: PublicCase): Category | undefined;
  location: LocationState;
  choices: NearbyChoices;
  choose(change: Partial<NearbyChoices>): void;
}

export function useNearby(): Nearby {
  const all = usePublicCases();
  const categories = useCategories();
  const [choices, setChoices] = useChoice('tab', 'nearby', AT_FIRST);
  const { status, categoryId } = choices;
  const text = useDeferredValue(choices.text);
  const location = useLocationWhile(
    choices.order === 'nearest',
    message('Sorting Nearby by distance'),
  );

  const categoryOf = useMemo(() => {
    const byId = new Map(categories.map((category) => [category.id, category]));
    return (kase: PublicCase) => byId.get(kase.categoryId);
  }, [categories]);

  const search = useMemo(
    () =>
      createCaseSearch(all.items, (kase) => [
        categoryOf(kase)?.name,
        kase.address,
        kase.zoneName,
        kase.description,
      ]),
    [all.items, categoryOf],
  );
  const matches = useMemo(
    () => filterPublicCases(search(text), { status, categoryId }),
    [search, text, status, categoryId],
  );
  const ordered = useMemo(
    () => (location.fix ? nearestFirst(matches, location.fix) : newestFirst(matches)),
    [matches, location.fix],
  );

  const choose = (change: Partial<NearbyChoices>): void =>
    setChoices({ ...choices, selectedId: null, ...change });
  return { all, matches, ordered, categoryOf, location, choices, choose };
}
