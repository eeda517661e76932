import { message } from '../language/translate';
import { recordType } from '../records/records';

export const ROLES = [
  'citizen',
  'field_worker',
  'office_staff',
  'coordinator',
  'operator',
  'admin',
] as const;
export type Role = (typeof ROLES)[number];

export const STAFF_ROLES: readonly Role[] = [
  'field_worker',
  'office_staff',
  'coordinator',
  'operator',
  'admin',
];
/** Those who work on cases. */
export const CASE_ROLES: readonly Role[] = ['field_worker', 'office_staff', 'admin'];
export const OFFICE_ROLES: readonly Role[] = ['office_staff', 'admin'];
/** Those whose role can be limited to some categories or zones. */
export const LIMITABLE_ROLES: readonly Role[] = ['field_worker', 'office_staff'];
/** Those who warn the town. */
export const OPERATOR_ROLES: readonly Role[] = ['operator', 'admin'];
/** Those who organise volunteers. */
export const COORDINATOR_ROLES: readonly Role[] = ['coordinator', 'admin'];

export const ROLE_LABELS: Record<Role, string> = {
  citizen: message('Resident'),
  field_worker: message('Field worker'),
  office_staff: message('Office staff'),
  coordinator: message('Volunteer coordinator'),
  operator: message('Operator'),
  admin: message('Admin'),
};

/** Narrows a role to the cases of these categories in these zones. An empty list narrows nothing. */
export interface Limits {
  /** The same for all in one organisation who have the same limits. It names their feed. */
  id: string;
  categoryIds: string[];
  zoneIds: string[];
}

/** Who acts. The id is opaque: names and contacts live in the accounts database alone. */
export interface Actor {
  id: string;
  role: Role;
  /** Set for all staff but admins, who answer for the whole town. */
  organisationId: string | null;
  limits?: Limits;
}

/** A signed-in person, as they see themselves. */
export interface Profile extends Actor {
  name: string;
  email: string | null;
}

/** Staff, by account id. An account without such a record is a citizen's. */
export const MEMBERS = recordType<Actor>('member');

/** The server itself, and whoever runs commands on its machine. */
export const SYSTEM: Actor = { id: 'operator', role: 'admin', organisationId: null };

/** Someone who is no member is a resident. */
export function asActor(id: string, member: Actor | undefined): Actor {
  const { role = 'citizen', organisationId = null, limits } = member ?? {};
  return { id, role, organisationId, ...(limits && { limits }) };
}

/**
 * Whether they are staff for all its cases, which a limited member is not: ask `handles` about one
 * case. `null` stands for the queue of cases that no organisation has yet.
 */
export function worksFor(actor: Actor, organisationId: string | null): boolean {
  if (actor.role === 'admin') return true;
  return (
    CASE_ROLES.includes(actor.role) &&
    !actor.limits &&
    organisationId !== null &&
    actor.organisationId === organisationId
  );
}

/** Admins coordinate every organisation's volunteers, and coordinators their own. */
export function coordinates(actor: Actor, organisationId: string): boolean {
  if (actor.role === 'admin') return true;
  return actor.role === 'coordinator' && actor.organisationId === organisationId;
}
