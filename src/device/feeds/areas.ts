import type { AreaSummary } from '../../domain/feeds/areas';
import { Refused } from '../../domain/refusals/refusal';
import type { Feeds } from '../device';
import { cell, derived, isSameJson } from '../live';
import type { Owner } from '../owner';
import { coalesced } from '../turns';
import { caseCountOf, heldAreas, MAX_HELD_CASES } from './held-areas';

const LIST_KEY = 'areas';
const CHOICE_KEY = 'chosen-areas';

export interface Areas {
  state: Feeds['areas'];
  heldFeeds(): string[];
  /** Takes in what is on disk. */
  refresh(): Promise<void>;
  pull(): Promise<void>;
  choose(ids: readonly string[]): Promise<void>;
}

export function openAreas({ connection, platform }: Owner): Areas {
  const { shelf } = platform;
  const list = cell<AreaSummary[] | undefined>(undefined, isSameJson);
  const choice = cell<readonly string[] | undefined>(undefined, isSameJson);
  const hasFailed = cell(false);

  const state: Areas['state'] = derived(
    [list, choice, hasFailed],
    () => [list.get(), choice.get(), !list.get() && hasFailed.get()],
    ([areas, chosenIds, isUnavailable]) => {
      if (!areas) return { items: [], status: isUnavailable ? 'unavailable' : 'loading' };
      const held = new Set(heldAreas(areas, chosenIds));
      return { items: areas.map((area) => ({ ...area, isHeld: held.has(area) })), status: 'ready' };
    },
  );

  return {
    state,
    heldFeeds: () => state.get().items.flatMap(({ feed, isHeld }) => (isHeld ? feed : [])),
    async refresh() {
      const [areas, chosenIds] = await Promise.all([
        shelf.read<AreaSummary[]>(LIST_KEY),
        shelf.read<string[]>(CHOICE_KEY),
      ]);
      choice.set(chosenIds);
      if (areas) list.set(areas);
    },
    pull: coalesced(async () => {
      try {
        list.set(await connection.json<AreaSummary[]>('/api/areas'));
      } catch (error) {
        hasFailed.set(true);
        throw error;
      }
      await shelf.write(LIST_KEY, list.get());
    }),
    async choose(ids) {
      const chosen = state.get().items.filter(({ id }) => ids.includes(id));
      if (chosen.length > 1 && caseCountOf(chosen) > MAX_HELD_CASES) {
        throw new Refused('too_many_areas', { limit: MAX_HELD_CASES });
      }
      await shelf.write(CHOICE_KEY, ids);
      choice.set(ids);
      platform.tellTabs({ type: 'areas' });
    },
  };
}
