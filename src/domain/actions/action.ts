import { OPERATOR_ROLES, type Actor, type Role } from '../accounts/roles';
import type { Refusal } from '../refusals/refusal';

/** The version of stored documents and of actions that this release writes. */
export const FORMAT_VERSION = 1;

export const ACTION_LIMITS = {
  perRequest: 200,
  bytes: 64 * 1024,
  /** Of those who send alerts and call-outs, which bring areas and translations. */
  operatorBytes: 1024 * 1024,
  /** An import of zones is one action. */
  adminBytes: 6_000_000,
  nesting: 16,
  waitDays: 30,
};

export function maxActionBytes(role: Role): number {
  const sendsAreas = role === 'coordinator' || OPERATOR_ROLES.includes(role);
  return sendsAreas ? ACTION_LIMITS.operatorBytes : ACTION_LIMITS.bytes;
}

/** Both clocks at one moment, in milliseconds since 1970. */
export interface ClockReading {
  deviceTime: number;
  serverTime: number;
}

/** Something a person did, as their device writes it. Times are milliseconds since 1970. */
export interface DeviceAction<Payload = unknown> {
  /** Made on the device: 1 to 64 letters, digits, hyphens and underscores. */
  id: string;
  kind: string;
  v: number;
  /** By the device's clock. */
  createdAt: number;
  payload: Payload;
  /** The id of this author's action that must be accepted first. */
  follows?: string;
  /** The device's last contact with the server before this, which shows a clock that jumped. */
  lastContact?: ClockReading;
}

/** An action in the log, with what the gateway adds. */
export interface Action<Payload = unknown> extends DeviceAction<Payload> {
  author: Actor;
  /** By the device's clock. */
  sentAt: number;
  /** By the server's clock. */
  arrivedAt: number;
  /** It is urgent by what it says, and the server let it go ahead of the backlog. */
  overtakes?: true;
  /** Erasure has taken its payload out of the log. */
  isBlanked?: true;
}

/** A decision as its author sees it. */
export interface Receipt {
  actionId: string;
  outcome: 'accepted' | 'refused';
  refusal?: Refusal;
  /** Events had overtaken the change: its note and photos were kept, and the status left alone. */
  overtaken?: true;
  decidedAt: number;
}

/** An action's id in the log. One author cannot take or guess at another's. */
export function logId(authorId: string, actionId: string): string {
  return `${authorId}:${actionId}`;
}
