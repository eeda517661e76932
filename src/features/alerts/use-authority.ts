import { useMemo } from 'react';
import { useFeed } from '../../device/use-device';
import { AUTHORITY, defaultAuthority, type Authority } from '../../domain/alerts/authority';
import { TOWN_FEED } from '../../domain/feeds/feed-names';
import { useTown } from '../town/use-town';

/** The town itself, until an admin has named another. */
export function useAuthority(): Authority {
  const [saved] = useFeed(TOWN_FEED, AUTHORITY).items;
  const townName = useTown()?.name ?? '';
  return useMemo(() => saved ?? defaultAuthority(townName), [saved, townName]);
}
