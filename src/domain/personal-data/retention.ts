/** How long the town keeps what. Until an admin chooses, it keeps everything. */
import * as z from 'zod';
import { actionKind } from '../actions/action-kind';
import { put, recordType, type Records } from '../records/records';

export const RETENTION_RULES = ['cases', 'callouts', 'accounts', 'audit'] as const;
export type RetentionRule = (typeof RETENTION_RULES)[number];

/** Between the email to an unused account and its deletion. */
export const WARNING_DAYS = 30;

/** Notices repeat staff's notes, and stay in inboxes for 180 days. */
const monthsSchema = z.int().min(6).max(1_200).nullable();

/** In months. `null` is for ever. */
export const periodsSchema = z.record(z.enum(RETENTION_RULES), monthsSchema);
export type Periods = z.infer<typeof periodsSchema>;

export interface Retention {
  id: 'this';
  periods: Periods;
  changedAt: number;
}

/** A record, and in the town feed. */
export const RETENTION = recordType<Retention>('retention');

export const KEEP_ALL: Periods = { cases: null, callouts: null, accounts: null, audit: null };

export const retentionTallySchema = z.object({
  cases: z.int(),
  /** Actions that were refused go after as long as cases. */
  refused: z.int(),
  callouts: z.int(),
  photos: z.int(),
  /** Told by email that their account will go. */
  warned: z.int(),
  /** Due a warning that could not be sent. They stay until it has been. */
  unwarned: z.int(),
  accounts: z.int(),
  audit: z.int(),
});
export type RetentionTally = z.infer<typeof retentionTallySchema>;

/** What `GET /api/retention` gives. */
export interface RetentionState {
  lastRun: { at: number; tally: RetentionTally } | null;
  /** Erasures that have been asked for, and are not yet complete. */
  unfinishedCount: number;
}

export function periodsOf(records: Records): Periods {
  return records.get(RETENTION, 'this')?.periods ?? KEEP_ALL;
}

/** The same day of the month, or the last where that month is shorter. */
export function monthsBefore(time: number, months: number): number {
  const date = new Date(time);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() - months);
  if (date.getUTCDate() !== day) date.setUTCDate(0);
  return date.getTime();
}

export const setRetention = actionKind({
  name: 'retention.save',
  roles: ['admin'],
  schema: z.object({ periods: periodsSchema }),
  rule: (_records, { payload: { periods }, arrivedAt }) => ({
    writes: [put(RETENTION, { id: 'this', periods, changedAt: arrivedAt })],
  }),
});
