import { useFeed } from '../../../device/use-device';
import { ALERTS } from '../../../domain/alerts/alert';
import { LIVE_FEED, STAFF_FEED } from '../../../domain/feeds/feed-names';
import type { Area } from '../../../domain/geo/area';

/** All the ground that an incident covers now. None where it is unknown or cancelled. */
export function useCurrentArea(incidentId: string | null): Area | undefined {
  const { items } = useFeed([LIVE_FEED, STAFF_FEED], ALERTS);
  const areas = items.find(({ id }) => id === incidentId)?.parts.map(({ area }) => area) ?? [];
  if (areas.length === 0) return undefined;
  return {
    shape: areas.flatMap(({ shape }) => shape),
    circles: areas.flatMap(({ circles }) => circles),
  };
}
