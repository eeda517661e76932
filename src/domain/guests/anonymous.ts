/** A guest's first send makes an anonymous account. Signing in later links it to their own. */
import { recordType, type Records } from '../records/records';

/** The id says so, and thus every action, case and photo knows it of its author. */
export const ANONYMOUS_PREFIX = 'anon-';

export function isAnonymous(accountId: string): boolean {
  return accountId.startsWith(ANONYMOUS_PREFIX);
}

/** By anonymous account: what it has reported, and whose that now is. */
export interface Guest {
  id: string;
  reports: { id: string; arrivedAt: number }[];
  heirId?: string;
}

export const GUESTS = recordType<Guest>('guest');

/** By account: the anonymous ones that were linked to it. */
export const GUEST_LINKS = recordType<{ id: string; anonymousIds: string[] }>('guest-link');

/**
 * Every id under which a person has acted, their own first. A link moves cases, votes and consent
 * to that one, but the log, the inbox and the uploads keep the id that they were made under.
 */
export function accountIdsOf(records: Records, accountId: string): string[] {
  return [accountId, ...(records.get(GUEST_LINKS, accountId)?.anonymousIds ?? [])];
}
