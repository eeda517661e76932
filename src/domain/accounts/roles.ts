import { message } from '../language/translate';
import { recordType } from '../records/records';

export const ROLES = ['citizen', 'field_worker', 'office_staff', 'admin'] as const;
export type Role = (typeof ROLES)[number];

export const STAFF_ROLES: readonly Role[] = ['field_worker', 'office_staff', 'admin'];
export const OFFICE_ROLES: readonly Role[] = ['office_staff', 'admin'];

export const ROLE_LABELS: Record<Role, string> = {
  citizen: message('Resident'),
  field_worker: message('Field worker'),
  office_staff: message('Office staff'),
  admin: message('Admin'),
};

/** Who acts. The id is opaque: names and contacts live in the accounts database alone. */
export interface Actor {
  id: string;
  role: Role;
  /** Set for field workers and office staff. An admin answers for the whole town. */
  organisationId: string | null;
}

/** A signed-in person, as they see themselves. */
export interface Profile extends Actor {
  name: string;
  email: string | null;
}

/** Staff, by account id. An account without such a record is a citizen's. */
export const MEMBERS = recordType<Actor>('member');

/** The server itself, and whoever runs commands on its machine. */
export const OPERATOR: Actor = { id: 'operator', role: 'admin', organisationId: null };

/** `null` stands for the queue of cases that no organisation has yet. */
export function worksFor(actor: Actor, organisationId: string | null): boolean {
  if (actor.role === 'admin') return true;
  return (
    actor.role !== 'citizen' && organisationId !== null && actor.organisationId === organisationId
  );
}
