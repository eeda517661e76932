/** A delivery is a topic's latest push for one role or account, and how far it has got. */
import type { Role } from '../../../src/domain/accounts/roles';
import { derivedId } from '../../../src/domain/actions/derived-id';
import { bodiesOf, type Bodies } from '../../modules/push/message';
import type { Manner, Push } from '../../modules/push/notifier';

export const DELIVERY_PREFIX = 'delivery:';

export type Audience = { role: Role } | { accountId: string };

export interface Round {
  at: number;
  isUrgent: boolean;
  bodies: Bodies;
}

/** A device that has been tried, or is being tried, and does not have the push yet. */
export interface Debt {
  dueAt: number;
  failureCount: number;
}

/** Of one round at one service, whose devices are taken in the order of their keys. */
export interface Progress {
  after: string;
  owed: [subscriptionKey: string, debt: Debt][];
}

export interface Delivery {
  _id: string;
  v: 1;
  topic: string;
  version: number;
  audience: Audience;
  expiresAt: number;
  /** Those that are not over, earliest first. With none, it only keeps a replay from sending. */
  rounds: Round[];
  /** Of the first of the rounds, by service. */
  progress: Record<string, Progress>;
}

export function targetsOf({ topic, audience }: Push): Pick<Delivery, '_id' | 'audience'>[] {
  const audiences = 'roles' in audience ? audience.roles.map((role) => ({ role })) : [audience];
  return audiences.map((audience) => ({
    _id: DELIVERY_PREFIX + derivedId(topic, JSON.stringify(audience)),
    audience,
  }));
}

export async function deliveriesOf(push: Push, now: number): Promise<Delivery[]> {
  const { topic, version, expiresAt, again } = push;
  const rounds: Round[] = [];
  const manners: (Manner & { at: number })[] = [{ ...push, at: now }, ...(again ? [again] : [])];
  for (const { at, isUrgent, banner } of manners.filter(({ at }) => at < expiresAt)) {
    rounds.push({ at, isUrgent, bodies: await bodiesOf({ ...push, banner }, at) });
  }

  return targetsOf(push).map((target) => ({
    ...target,
    v: 1,
    topic,
    version,
    expiresAt,
    rounds,
    progress: {},
  }));
}
