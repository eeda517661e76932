/** Messages from outside authorities, and what became of each. */
import { message } from '../../language/translate';
import { recordType } from '../../records/records';
import type { Refusal } from '../../refusals/refusal';
import type { AlertContent } from '../alert';
import type { CodedArea } from './geocodes';

/** Only what is `public` may reach the public. A message follows only others of its own nature. */
export type Nature = 'public' | 'restricted' | 'exercise' | 'test';

/** An area that a message names, and that could not be put on the map. */
export interface Gap {
  partId: string;
  areaName: string;
  refusal: Refusal;
  /** Those that would place it, should an admin map one. */
  geocodes?: CodedArea['geocodes'];
}

/** What tells one delivery of a message from another with the same sender and identifier. */
export interface Rendition {
  /** Of all that it says, its area included. */
  digest: string;
  /** Of the JSON containers that it came in. */
  containerIds: string[];
  /** It gives its time of sending. */
  isDated: boolean;
}

/** A CAP message in the town's terms. */
export interface OutsideMessage {
  /** From its nature, sender and identifier, so that the same message twice has one id. */
  id: string;
  /** `sender,identifier,sent`, as its first author gave them. */
  citation: string;
  /** By the sender's clock. */
  sentAt: number;
  issuer: string;
  title: string;
  /** A `note` acknowledges or rejects another message, and warns nobody. */
  type: 'alert' | 'update' | 'cancel' | 'note';
  nature: Nature;
  /** The ids of the messages that it replaces. */
  references: string[];
  /** The incidents whose messages in the town's own CAP feed it names. */
  ownIncidentIds: string[];
  /** `null` where it warns of nothing. A part's area may be empty. */
  content: AlertContent | null;
  gaps: Gap[];
  /** The values of its first few. */
  geocodes: string[];
  /** All of its area is known, and lies away from the town. */
  isElsewhere: boolean;
  /** It names no expiry, and its default day was over when it arrived. Its content has a new day. */
  isStale?: boolean;
  isEncodingGuessed?: boolean;
  rendition?: Rendition;
}

const WAITING_OUTCOMES = [
  'untrusted',
  'no-area',
  'partly-published',
  'restricted',
  'other-source',
  'withdrawn',
  'stale',
  'ready',
  'no-room',
] as const;

export const OUTCOMES = [
  ...WAITING_OUTCOMES,
  'published',
  'passed-to-staff',
  'cancelled',
  'test',
  'elsewhere',
  'replaced',
  'expired',
  'no-effect',
  'dismissed',
] as const;
export type Outcome = (typeof OUTCOMES)[number];

export const OUTCOME_TEXTS: Record<Outcome, string> = {
  untrusted: message('It waits for an operator, because its source is not marked as trusted.'),
  'no-area': message('It has no usable area, and waits for an operator to give it one.'),
  'partly-published': message(
    'It was published where its area is known. The rest waits for an operator.',
  ),
  restricted: message('It is not for the public. An operator can pass it to staff.'),
  'other-source': message(
    'It would change an alert that came from someone else, so it waits for an operator.',
  ),
  withdrawn: message('It would bring back an alert that an operator cancelled, so it waits.'),
  stale: message(
    'It is more than a day old and names no expiry, so it waits for an operator to say that it still holds.',
  ),
  ready: message('The settings no longer hold it back. It waits for an operator to release it.'),
  'no-room': message(
    'Its alert is too large to take it in. An operator can release it as an alert of its own.',
  ),
  published: message('It was published.'),
  'passed-to-staff': message('It was passed to staff. The public does not see it.'),
  cancelled: message('It ended the alert that it names.'),
  test: message('It is a test or an exercise, which the public does not see.'),
  elsewhere: message('Its area lies away from the town.'),
  replaced: message('A newer message has replaced it.'),
  expired: message('It had expired when it arrived.'),
  'no-effect': message('It changes no current alert.'),
  dismissed: message('An operator dismissed it.'),
};

/** In the operations feed. */
export interface Incoming extends OutsideMessage {
  /** `null` where a person sent it in. */
  source: { id: string; name: string } | null;
  receivedAt: number;
  outcome: Outcome;
  /** The incident that it opened or changed, or would change. */
  incidentId: string | null;
  /** Of the renditions that it was made of. */
  digests?: string[];
  /** Which parts each delivery brought. */
  holdings?: { containerIds: string[]; partIds: string[] }[];
}

export const INCOMING = recordType<Incoming>('cap-message');

/** The outside message that one version of an incident passes on, under that version's id. */
export const ORIGINS = recordType<{ id: string; citation: string }>('cap-origin');

export function isWaiting({ outcome }: Pick<Incoming, 'outcome'>): boolean {
  return WAITING_OUTCOMES.some((each) => each === outcome);
}

export function wasActedOn({ outcome }: Incoming): boolean {
  return ['published', 'partly-published', 'passed-to-staff', 'cancelled'].includes(outcome);
}

/** Whether an operator can still release it. */
export function isOpen(incoming: Incoming): boolean {
  return isWaiting(incoming) || ['test', 'elsewhere', 'dismissed'].includes(incoming.outcome);
}

export function hasExpired({ content }: OutsideMessage, now: number): boolean {
  return content !== null && content.expiresAt <= now;
}

/** A cancel, or an update that says by its expiry that the alert is over. */
export function isEnding(outside: OutsideMessage & { receivedAt: number }): boolean {
  return outside.type === 'cancel' || hasExpired(outside, outside.receivedAt);
}

export function withoutAreas(content: AlertContent): AlertContent {
  const area = { shape: [], circles: [] };
  return { ...content, parts: content.parts.map((part) => ({ ...part, area })) };
}
