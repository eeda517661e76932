import { useMemo } from 'react';
import { useFeed } from '../../device/use-device';
import { ZONE_OUTLINES } from '../../domain/feeds/feed-doc';
import { TOWN_FEED } from '../../domain/feeds/feed-names';
import { COMMUNITIES } from '../../domain/organisations/community';
import { OWNERSHIPS } from '../../domain/organisations/ownership';
import { overlay } from '../../domain/records/overlay';
import {
  NO_RECORDS,
  put,
  type Identified,
  type Records,
  type RecordType,
  type Write,
} from '../../domain/records/records';
import { CATEGORIES } from '../../domain/town/category';
import { ORGANISATIONS, ROUTING, TOWN } from '../../domain/town/town';

/** What the rules of communities read, as this device has it from the town. */
export function useCommunityWrites(): Write[] {
  const towns = useWrites(TOWN);
  const organisations = useWrites(ORGANISATIONS);
  const categories = useWrites(CATEGORIES);
  const routings = useWrites(ROUTING);
  const zones = useWrites(ZONE_OUTLINES);
  const communities = useWrites(COMMUNITIES);
  const ownerships = useWrites(OWNERSHIPS);
  return useMemo(
    () => [towns, organisations, categories, routings, zones, communities, ownerships].flat(),
    [towns, organisations, categories, routings, zones, communities, ownerships],
  );
}

export function useCommunityRecords(): Records {
  const writes = useCommunityWrites();
  return useMemo(() => {
    const records = overlay(NO_RECORDS);
    records.apply(writes);
    return records;
  }, [writes]);
}

function useWrites<T extends Identified>(type: RecordType<T>): Write[] {
  const { items } = useFeed(TOWN_FEED, type);
  return useMemo(() => items.map((each) => put(type, each)), [type, items]);
}
