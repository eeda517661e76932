import {
  coordinates,
  OPERATOR_ROLES,
  STAFF_ROLES,
  SYSTEM,
  worksFor,
  type Actor,
  type Limits,
} from '../accounts/roles';

export const TOWN_FEED = 'town';
export const LIVE_FEED = 'live';
/** Planned work for volunteers. Apart from `live`, which every device pulls at each change. */
export const VOLUNTEERING_FEED = 'volunteering';
/** What all staff may see, whichever organisation they work for. */
export const STAFF_FEED = 'staff';
/** What operators and admins work with. */
export const OPERATIONS_FEED = 'operations';
/** Each person reads their own range of it, as if it were a database of its own. */
export const INBOX_FEED = 'inbox';

/** Stands in for an organisation's id in the feed of the admin's queue. */
export const UNROUTED = 'unrouted';

export function areaFeed(cell: string): string {
  return `area-${cell}`;
}

export function organisationFeed(organisationId: string | null): string {
  return `org-${organisationId ?? UNROUTED}`;
}

/** The part of an organisation's feed that members with these limits may see. */
export function limitedFeed({ id }: Limits): string {
  return `limited-${id}`;
}

export function isLimitedFeed(feed: string): boolean {
  return /^limited-[a-f0-9]{24}$/.test(feed);
}

/** Where a member's cases are. */
export function caseFeedOf({ organisationId, limits }: Actor): string {
  return limits ? limitedFeed(limits) : organisationFeed(organisationId);
}

/** What an organisation's coordinators work with. */
export function coordinationFeed(organisationId: string): string {
  return `coordination-${organisationId}`;
}

export function isAreaFeed(feed: string): boolean {
  return /^area-[a-z0-9_]{1,20}$/.test(feed);
}

export function isPublicFeed(feed: string): boolean {
  return [TOWN_FEED, LIVE_FEED, VOLUNTEERING_FEED].includes(feed) || isAreaFeed(feed);
}

export function mayReadFeed(reader: Actor | null, feed: string): boolean {
  if (isPublicFeed(feed)) return true;
  if (!reader) return false;
  if (feed === INBOX_FEED) return true;
  if (feed === STAFF_FEED) return STAFF_ROLES.includes(reader.role);
  if (feed === OPERATIONS_FEED) return OPERATOR_ROLES.includes(reader.role);
  if (isLimitedFeed(feed)) return reader.role === 'admin' || feed === caseFeedOf(reader);

  const [, kind, organisationId] = /^(org|coordination)-([a-z0-9-]{1,60})$/.exec(feed) ?? [];
  if (organisationId === undefined) return false;
  if (kind === 'coordination') return coordinates(reader, organisationId);
  return worksFor(reader, organisationId === UNROUTED ? null : organisationId);
}

export function isFeed(database: string): boolean {
  return mayReadFeed(SYSTEM, database);
}
