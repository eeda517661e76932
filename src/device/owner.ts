import type { Actor } from '../domain/accounts/roles';
import type { Connection } from './network/connection';
import type { Platform } from './platform';

/**
 * Whose data some work is about, with the connection that speaks for them. The two never part, so
 * work that outlasts a sign-out cannot reach the next person's data or use their token.
 */
export interface Owner {
  /** Names the owner's databases, and starts their keys on the shelf. */
  id: string;
  connection: Connection;
  platform: Platform;
}

/** Owns the feeds that anyone may read. */
export const PUBLIC_OWNER_ID = 'public';

/** The author of a guest's waiting actions and photos. */
export const GUEST: Actor = { id: 'guest', role: 'citizen', organisationId: null };
