import * as z from 'zod';
import type { RecordChange } from '../records/change';
import { put, recordType } from '../records/records';
import type { Receipt } from './action';
import { actionKind } from './action-kind';

/** What the server made of one action. Stored once, under the action's id in the log. */
export interface Decision {
  id: string;
  /** Counts decisions from 1. A record remembers the last one that was applied to it. */
  serial: number;
  authorId: string;
  receipt: Receipt;
  changes: RecordChange[];
  /** Erasure has taken the values out of its changes, after they were applied and published. */
  isBlanked?: true;
}

/** An action that is in the log but not decided, under its id there. */
export interface Hold {
  id: string;
  kind: string;
  arrivedAt: number;
  /** The key of the record whose arrival wakes it. */
  awaits: string;
  /** How often its rule has failed. */
  attempts: number;
  error: string | null;
}

export const DECISIONS = recordType<Decision>('decision');
export const HOLDS = recordType<Hold>('hold');
export const REPLAYS = recordType<{ id: string; askedAt: number }>('replay');

export const MAX_ATTEMPTS = 3;

/** A parked action is not tried again until an admin asks for it. */
export function isParked({ attempts }: Hold): boolean {
  return attempts >= MAX_ATTEMPTS;
}

export const replayParked = actionKind({
  name: 'parked.replay',
  roles: ['admin'],
  schema: z.object({ id: z.string().min(1).max(200) }),
  rule: (_records, { payload, arrivedAt }) => ({
    writes: [put(REPLAYS, { id: payload.id, askedAt: arrivedAt })],
  }),
});
