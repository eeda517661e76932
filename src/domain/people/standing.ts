/** Where a person stands with the town, beside the role that they have now. All by account id. */
import type { Actor } from '../accounts/roles';
import { recordType, type Records } from '../records/records';

/** Someone who becomes an admin once a second admin agrees. */
export interface Nomination {
  id: string;
  byId: string;
  at: number;
}

/** The role that someone had, and gets back on being reactivated. */
export interface Deactivation extends Actor {
  at: number;
}

export interface Ban {
  id: string;
  at: number;
  /** For the admins. */
  reason: string;
  /** They were banned as a report's author, so no admin has been told who they are. */
  isNameless: boolean;
}

/** The latest change of someone's role, for telling them. */
export interface RoleChange extends Actor {
  at: number;
}

export const NOMINATIONS = recordType<Nomination>('nomination');
export const DEACTIVATIONS = recordType<Deactivation>('deactivation');
export const BANS = recordType<Ban>('ban');
export const ROLE_CHANGES = recordType<RoleChange>('role-change');

/** A notice with the details `role`, `organisationName` and, where there are any, the names of the `limits`. */
export const ROLE_CHANGED = 'role.changed';
/** A notice to the other admins, without details. */
export const ADMIN_NOMINATED = 'admin.nominated';

export const BAN_REASON_LENGTH = 500;

/** From the whole list, which intake keeps in memory: asking by id would cost a read for each author. */
export function isBanned(records: Records, accountId: string): boolean {
  return records.list(BANS).some(({ id }) => id === accountId);
}

/** What `GET /api/members/standing` gives. */
export interface Standings {
  nominations: (Nomination & Named & { byName: string })[];
  deactivations: (Deactivation & Named)[];
  bans: (Ban & Named)[];
}

interface Named {
  name: string;
  email: string | null;
}
