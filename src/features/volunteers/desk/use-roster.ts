import { useMemo } from 'react';
import type { Person } from '../../../domain/volunteers/roster/acquaintance';
import { isUnreachable, ROSTER, type RosterEntry } from '../../../domain/volunteers/roster/roster';
import { useRosterRecords, type RosterRecords } from '../qualifications/use-roster-records';
import { useCoordination } from '../use-coordination';
import { nameOf, usePeople } from '../use-names';

export interface Roster extends RosterRecords {
  organisationId: string;
  feed: string;
  /** With those whose registration still waits. */
  entries: RosterEntry[];
  /** Its name is never empty. */
  personOf: (id: string) => Person;
  nameOf: (id: string) => string;
  isUnreachable: (id: string) => boolean;
}

export function useRoster(): Roster {
  const { organisationId, feed } = useCoordination();
  const { records, status } = useRosterRecords(feed);
  const entries = useMemo(
    () => records.list(ROSTER).filter((entry) => entry.organisationId === organisationId),
    [records, organisationId],
  );
  const people = usePeople(entries.map(({ volunteerId }) => volunteerId));

  return useMemo(
    () => ({
      organisationId,
      feed,
      records,
      status,
      entries,
      personOf: (id) => ({ id, email: null, ...people[id], name: nameOf(people[id]) }),
      nameOf: (id) => nameOf(people[id]),
      isUnreachable: (id) => isUnreachable(records, organisationId, id),
    }),
    [organisationId, feed, records, status, entries, people],
  );
}
