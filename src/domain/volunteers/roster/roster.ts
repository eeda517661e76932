import type { Actor } from '../../accounts/roles';
import { derivedId } from '../../actions/derived-id';
import { DELETED_ACCOUNTS } from '../../personal-data/deleted-accounts';
import { put, recordType, type Records, type Write } from '../../records/records';
import { Refused } from '../../refusals/refusal';

/** Someone whom an organisation knows, which lets its coordinators ask for their name. */
export interface RosterEntry {
  id: string;
  organisationId: string;
  volunteerId: string;
  since: number;
  /** Set where a coordinator put them there: with no email or phone, or by their email address. */
  origin?: 'registered' | 'added';
  /** When a coordinator took them off. The entry stays, so that their past hours keep a name. */
  leftAt?: number;
}

/** A record, and in the coordination feed. */
export const ROSTER = recordType<RosterEntry>('roster');

export function rosterId(organisationId: string, volunteerId: string): string {
  return derivedId('roster', organisationId, volunteerId);
}

/**
 * For every rule by which a volunteer becomes known to an organisation. Someone who was added by
 * their address, or taken off, is there of their own accord once they act themselves.
 */
export function enrol(records: Records, author: Actor, entry: Omit<RosterEntry, 'id'>): Write[] {
  const id = rosterId(entry.organisationId, entry.volunteerId);
  const known = records.get(ROSTER, id);
  if (!known) return [put(ROSTER, { id, ...entry })];

  const isReturning = known.origin === 'added' || known.leftAt !== undefined;
  if (!isReturning || author.id !== known.volunteerId) return [];
  return [put(ROSTER, { id, ...entry, since: known.since })];
}

/** For every rule by which a coordinator acts for someone. */
export function requireOnRoster(
  records: Records,
  organisationId: string,
  volunteerId: string,
): RosterEntry {
  const entry = records.get(ROSTER, rosterId(organisationId, volunteerId));
  if (!entry) throw new Refused('not_on_roster');
  if (records.get(DELETED_ACCOUNTS, volunteerId)) throw new Refused('account_deleted');
  return entry;
}

/** Registered with no email or phone: no notice reaches them, so a coordinator must. */
export function isUnreachable(
  records: Records,
  organisationId: string,
  volunteerId: string,
): boolean {
  return records.get(ROSTER, rosterId(organisationId, volunteerId))?.origin === 'registered';
}

/** The account of someone whom that action registers. No account that can sign in has such an id. */
export function registeredId(authorId: string, actionId: string): string {
  return derivedId('registered', authorId, actionId);
}
