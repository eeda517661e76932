import type { FeedState } from '../../device/device';
import { useDevice, useFeed, useLive } from '../../device/use-device';
import { PUBLIC_CASES, type PublicCase } from '../../domain/cases/view-types';

export interface PublicCases extends FeedState<PublicCase> {
  /** Of a large town, the areas that the person has not chosen. */
  areasLeftOut: number;
}

/** The public cases of every area that this device holds. */
export function usePublicCases(): PublicCases {
  const areas = useLive(useDevice().feeds.areas);
  const feeds = areas.items.filter(({ isHeld }) => isHeld).map(({ feed }) => feed);
  const { items, status } = useFeed(feeds, PUBLIC_CASES);

  return {
    items,
    status: feeds.length === 0 ? areas.status : status,
    areasLeftOut: areas.items.length - feeds.length,
  };
}
