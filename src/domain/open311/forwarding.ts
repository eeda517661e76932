/** Connections to other systems, and how far each case has got, as staff see them. */
import type { Refusal } from '../refusals/refusal';
import type { Filling } from './services';

export interface ConnectionView {
  id: string;
  name: string;
  kind: 'open311' | 'email';
  /** The Open311 endpoint without a final slash, or the email address. */
  address: string;
  jurisdictionId: string;
  /** The town's own, for a server that takes no request without one. */
  contactEmail: string;
  /** Text and photos that are kept from the public go too. */
  sendsPrivate: boolean;
  hasKey: boolean;
}

/** Where one category's cases go. */
export interface ForwardRule {
  categoryId: string;
  connectionId: string;
  /** Cases that arrived earlier are never forwarded. */
  since: number;
  serviceCode: string;
  serviceName: string;
  fillings: Filling[];
}

/**
 * `sending` is on disk before anything leaves, and stays until the outcome is known. Only a person,
 * or proof that the other side has nothing, takes a case from there back to `waiting`.
 */
export type ForwardState =
  'waiting' | 'sending' | 'token' | 'sent' | 'failed' | 'unsure' | 'stopped';

export const FORWARD_STEPS = ['retry', 'resend', 'confirm', 'stop'] as const;
export type ForwardStep = (typeof FORWARD_STEPS)[number];

/** What a person may do in each state. `retry` never risks a second ticket, and `resend` does. */
export const STEPS_FROM: Record<ForwardState, readonly ForwardStep[]> = {
  waiting: ['retry', 'stop'],
  sending: ['retry'],
  token: ['retry', 'confirm', 'stop'],
  sent: ['retry', 'stop'],
  failed: ['retry', 'confirm', 'stop'],
  unsure: ['confirm', 'resend', 'stop'],
  stopped: [],
};

export interface ForwardView {
  caseId: string;
  connectionName: string;
  kind: ConnectionView['kind'];
  state: ForwardState;
  /** Heads the ticket's text, so that a person can search for it at the other side. */
  mark: string;
  /** The other side's id. */
  reference: string | null;
  sentAt: number | null;
  /** When the server next acts by itself. */
  dueAt: number | null;
  problem: Refusal | null;
}

export interface Trouble extends ForwardView {
  categoryId: string;
  address: string;
}

export interface KeyView {
  id: string;
  name: string;
  createdAt: number;
}

export interface ConnectionsReply {
  /** Where this town serves Open311. */
  endpoint: string;
  keys: KeyView[];
  connections: (ConnectionView & { sentCount: number; waitingCount: number; stuckCount: number })[];
  rules: ForwardRule[];
  /** The first of them. Those that wait for a person lead. */
  troubles: Trouble[];
  troubleCount: number;
}

export function needsPerson({ state }: Pick<ForwardView, 'state'>): boolean {
  return state === 'failed' || state === 'unsure';
}
