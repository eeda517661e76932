import { createContext, useContext } from 'react';
import type { FeedState, OutboxEntry } from '../../../device/device';
import type { Actor, Limits, Profile } from '../../../domain/accounts/roles';
import type { Case } from '../../../domain/cases/case';
import type { Pending } from '../../../domain/cases/preview';
import type { Category } from '../../../domain/town/category';
import type { Organisation } from '../../../domain/town/town';

export interface Colleague extends Actor {
  name: string;
}

/** What every staff screen reads. Its cases already show the changes that wait in the outbox. */
export interface Workplace {
  /** Without its limits: the server sends this device no case outside them. */
  profile: Profile;
  limits: Limits | undefined;
  status: FeedState<Case>['status'];
  /** The cases to work on. */
  cases: readonly Case[];
  /** Also those that are merged away, or on their way to another organisation. */
  casesById: ReadonlyMap<string, Case>;
  categories: readonly Category[];
  organisations: readonly Organisation[];
  colleagues: readonly Colleague[];
  refreshColleagues: () => void;
  pending: Pending;
  /** The open cases that this person has picked for their round. */
  shortlist: readonly Case[];
  /** Of the cases with a waiting change, and of the timeline entries that those will add. */
  waitingIds: ReadonlySet<string>;
  /** Changes that were refused or overtaken. */
  setbacks: readonly OutboxEntry[];
}

export const WorkplaceContext = createContext<Workplace | null>(null);

export function useWorkplace(): Workplace {
  const workplace = useContext(WorkplaceContext);
  if (!workplace) throw new Error('useWorkplace needs a WorkplaceContext above it.');
  return workplace;
}
