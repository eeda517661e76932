/** Each morning an office hears what is stuck. */
import * as z from 'zod';
import { MEMBERS, type Actor } from '../accounts/roles';
import { actionKind } from '../actions/action-kind';
import { DAY_MS } from '../actions/clock';
import { idSchema } from '../actions/schemas';
import type { Case } from '../cases/case';
import { isOpen } from '../cases/status';
import { isOverdue } from '../cases/triage';
import { UNROUTED } from '../feeds/feed-names';
import { put, recordType, type Records } from '../records/records';
import { ORGANISATIONS } from '../town/town';
import { STUCK_DAYS } from './notices';

const countSchema = z.int().min(0);
const stuckSchema = z.object({
  overdue: countSchema,
  unassigned: countSchema,
  untouched: countSchema,
  flagged: countSchema,
});

/** A case can be stuck in more than one way. */
export type Stuck = z.infer<typeof stuckSchema>;

/** The latest, by organisation, or by the id of the limits that some of its office staff have. */
export interface Summary extends Stuck {
  id: string;
  /** In the town. */
  date: string;
  at: number;
}

export const SUMMARIES = recordType<Summary>('office-summary');

export function stuckAmong(cases: readonly Case[], now: number): Stuck {
  const standing = cases.filter(({ mergedInto }) => mergedInto === null);
  const open = standing.filter(({ status }) => isOpen(status));
  const isOlder = (time: number, days: number): boolean => time < now - days * DAY_MS;

  return {
    overdue: open.filter((kase) => isOverdue(kase, now)).length,
    unassigned: open.filter(
      ({ status, createdAt }) => status === 'REPORTED' && isOlder(createdAt, STUCK_DAYS.unassigned),
    ).length,
    untouched: open.filter(({ events, createdAt }) =>
      isOlder(events.at(-1)?.at ?? createdAt, STUCK_DAYS.untouched),
    ).length,
    flagged: standing.filter(({ isFlagged }) => isFlagged).length,
  };
}

/** The office staff who have just these cases, or the admins where nobody has all an organisation's. */
export function summaryReaders(records: Records, id: string): Actor[] {
  const members = records.list(MEMBERS);
  const office = members.filter(
    (each) => each.role === 'office_staff' && (each.limits?.id ?? each.organisationId) === id,
  );
  const isForAdmins = id === UNROUTED || (office.length === 0 && records.get(ORGANISATIONS, id));
  return isForAdmins ? members.filter(({ role }) => role === 'admin') : office;
}

/** The server's own, once a day for each organisation. */
export const summariseDay = actionKind({
  name: 'office.summarise',
  roles: [],
  schema: stuckSchema.extend({ id: idSchema, date: z.iso.date() }),
  rule(records, { payload, arrivedAt }) {
    const isRepeat = (records.get(SUMMARIES, payload.id)?.date ?? '') >= payload.date;
    return { writes: isRepeat ? [] : [put(SUMMARIES, { ...payload, at: arrivedAt })] };
  },
});
