/** Municipalities that share categories and figures. Belonging to one gives no right to any case. */
import { worksFor, type Actor } from '../accounts/roles';
import { recordType, type Records } from '../records/records';
import { Refused } from '../refusals/refusal';
import { ORGANISATIONS, townOf } from '../town/town';
import { OWNERSHIPS, type Owner, type Ownership } from './ownership';

/** Among municipalities, the town whose server this is. No organisation can have this id. */
export const OWN_TOWN = '_town';

export interface Community {
  id: string;
  name: string;
  /** Municipalities. Each belongs to one community at most. */
  memberIds: string[];
}

export interface Municipality {
  id: string;
  name: string;
}

export const COMMUNITIES = recordType<Community>('community');

/** The town, and then its neighbours. */
export function municipalitiesOf(records: Records): Municipality[] {
  const neighbours = records.list(ORGANISATIONS).filter(({ kind }) => kind === 'municipality');
  return [{ id: OWN_TOWN, name: townOf(records).name }, ...neighbours];
}

/** Departments, contractors and charities all work for the town itself. */
export function municipalityOf(records: Records, organisationId: string): string {
  const isNeighbour = records.get(ORGANISATIONS, organisationId)?.kind === 'municipality';
  return isNeighbour ? organisationId : OWN_TOWN;
}

export function communityOf(records: Records, municipalityId: string): Community | undefined {
  return records.list(COMMUNITIES).find(({ memberIds }) => memberIds.includes(municipalityId));
}

export function membersOf(records: Records, { memberIds }: Community): Municipality[] {
  return municipalitiesOf(records).filter(({ id }) => memberIds.includes(id));
}

/** Whose figures someone may compare. A contractor or a charity is no part of a municipality. */
export function communitiesSeenBy(records: Records, viewer: Actor): readonly Community[] {
  const { role, organisationId } = viewer;
  if (role === 'admin') return records.list(COMMUNITIES);
  if (role !== 'office_staff' || !organisationId || !worksFor(viewer, organisationId)) return [];

  const { kind } = records.get(ORGANISATIONS, organisationId) ?? {};
  if (kind === 'contractor' || kind === 'charity') return [];
  const community = communityOf(records, municipalityOf(records, organisationId));
  return community ? [community] : [];
}

/** Refuses while the organisation takes part in anything as a municipality. */
export function requireNoTies(records: Records, { id, name }: Municipality): void {
  const community = communityOf(records, id);
  if (community) {
    throw new Refused('municipality_in_community', { name, community: community.name });
  }
  if (ownedBy(records, { kind: 'municipality', id }).length > 0) {
    throw new Refused('municipality_has_categories', { name });
  }
}

export function ownedBy(records: Records, { kind, id }: Owner): Ownership[] {
  return records.list(OWNERSHIPS).filter(({ owner }) => owner.kind === kind && owner.id === id);
}

/** The municipalities that have a category. `null` where it is everyone's. */
export function ownersOf(records: Records, categoryId: string): Municipality[] | null {
  // From the whole list, which intake keeps in memory.
  const { owner } = records.list(OWNERSHIPS).find(({ id }) => id === categoryId) ?? {};
  if (!owner) return null;

  const ids =
    owner.kind === 'community' ? records.get(COMMUNITIES, owner.id)?.memberIds : [owner.id];
  return municipalitiesOf(records).filter(({ id }) => ids?.includes(id));
}
