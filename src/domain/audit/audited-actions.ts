/** Which actions are entries of the audit log, and whose. */
import { COORDINATOR_ROLES, STAFF_ROLES, SYSTEM } from '../accounts/roles';
import type { Action } from '../actions/action';
import { sentenceFor } from './sentences/sentences';

export type Payload = Record<string, unknown>;

/** What staff do as residents or volunteers, or at their own desk, is as private as anyone's. */
const PERSONAL = [
  /^(consent|desk|follow|notices)\./,
  /^case\.(add-evidence|vote|dispute|say-fixed)$/,
  /^callout\.(answer|leave|report|task|help|acknowledge|feedback)$/,
  /^qualification\.request$/,
];

/** Personal, unless a coordinator does it for someone. */
const FOR_A_VOLUNTEER =
  /^(hours\.(check-in|check-out|enter|correct|withdraw)|shift\.(sign-up|withdraw))$/;

/** The server sends these for a person, whom this field of the payload names. */
const SENT_FOR = new Map([
  ['cap.receive', 'accountId'],
  ['volunteer.add', 'addedBy'],
]);

/** Erasure may have blanked it. */
export function payloadOf({ payload }: Action): Payload {
  return typeof payload === 'object' && payload !== null ? (payload as Payload) : {};
}

/** Who answers for the action, or `null` where it is not audited. */
export function answerableFor(action: Action): string | null {
  const { kind, author } = action;
  const payload = payloadOf(action);
  if (!STAFF_ROLES.includes(author.role) || PERSONAL.some((each) => each.test(kind))) return null;
  if (kind === 'report.create' && payload.isOnBehalf !== true) return null;

  if (FOR_A_VOLUNTEER.test(kind)) {
    const isForAnother = 'hoursId' in payload || (payload.volunteerId ?? author.id) !== author.id;
    if (!isForAnother || !COORDINATOR_ROLES.includes(author.role)) return null;
  }
  if (author.id !== SYSTEM.id) return author.id;

  const field = SENT_FOR.get(kind);
  if (field) return typeof payload[field] === 'string' ? payload[field] : null;
  // The command line shares its account with the server's timed work, which has no sentences.
  return sentenceFor(kind) ? SYSTEM.id : null;
}
