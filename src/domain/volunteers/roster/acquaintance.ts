/** Who may learn whose name. */
import { coordinates, MEMBERS, OPERATOR_ROLES, type Actor } from '../../accounts/roles';
import type { Records } from '../../records/records';
import { ORGANISATIONS } from '../../town/town';
import { answerId, ANSWERS } from '../callouts/answer';
import { CALLOUTS } from '../callouts/callout';
import { ROSTER, rosterId, type RosterEntry } from './roster';

export const NAMES_PER_REQUEST = 500;

/** What the names route gives of one person. */
export interface Person {
  id: string;
  /** Empty where they have given none, or it is still on the phone that registered them. */
  name: string;
  email: string | null;
  isDeleted?: true;
}

/** A colleague, or someone who accepted a call-out, gives a name alone. The roster also an email. */
export interface Acquaintance {
  hasOwnName: boolean;
  entry: RosterEntry | undefined;
}

export function acquaintanceOf(
  records: Records,
  viewer: Actor,
  id: string,
  calloutId?: string,
): Acquaintance | null {
  const entries = records
    .list(ORGANISATIONS)
    .filter((organisation) => coordinates(viewer, organisation.id))
    .flatMap((organisation) => records.get(ROSTER, rosterId(organisation.id, id)) ?? []);
  const hasOwnName =
    entries.some(({ origin }) => origin !== 'added') ||
    isColleague(records, viewer, id) ||
    (calloutId !== undefined && takesPart(records, viewer, id, calloutId));

  return hasOwnName || entries.length > 0 ? { hasOwnName, entry: entries[0] } : null;
}

function isColleague(records: Records, viewer: Actor, id: string): boolean {
  const member = records.get(MEMBERS, id);
  if (!member) return false;
  return (
    viewer.role === 'admin' ||
    OPERATOR_ROLES.includes(member.role) ||
    (viewer.role === 'coordinator' && member.organisationId === viewer.organisationId)
  );
}

function takesPart(records: Records, viewer: Actor, id: string, calloutId: string): boolean {
  const callout = records.get(CALLOUTS, calloutId);
  if (!callout) return false;
  if (viewer.role !== 'operator' && !coordinates(viewer, callout.organisationId)) return false;

  const answer = records.get(ANSWERS, answerId(calloutId, id));
  return id === callout.senderId || (answer !== undefined && answer.state !== 'declined');
}
