/** A case of an urgent category calls its duty staff, and again until someone has taken it up. */
import * as z from 'zod';
import { CASE_ROLES, MEMBERS, type Actor } from '../accounts/roles';
import { actionKind } from '../actions/action-kind';
import { MINUTE_MS } from '../actions/clock';
import { idSchema } from '../actions/schemas';
import { handles } from '../people/limits';
import { put, recordType, remove, type Records, type Write } from '../records/records';
import { CATEGORIES, type Category } from '../town/category';
import { DUTIES } from '../town/category-actions';
import { CASES, type Case, type CaseEvent } from './case';
import { followMerges, ownCase } from './find-case';
import { isOpen } from './status';
import { withEvent } from './timeline';

/** The pause after each of the first calls. From then on it is the last of these. */
const PAUSES_MINUTES = [5, 5, 10, 10, 30, 60];
/** From this call on, the whole office and the admins are called too. */
const WIDER_FROM_ROUND = 3;

/** By case, for as long as nobody has taken it up. */
export interface Summons {
  id: string;
  /** From 1. */
  round: number;
  calledAt: number;
}

export const SUMMONSES = recordType<Summons>('summons');

export function urgencyOf({ isUrgent }: Category): Pick<Case, 'isUrgent'> {
  return isUrgent ? { isUrgent } : {};
}

/** Whether a report, as it was sent and before any check, names an urgent category. */
export function isUrgentReport(records: Records, payload: unknown): boolean {
  const named = z.object({ categoryId: idSchema }).safeParse(payload);
  return named.success && records.get(CATEGORIES, named.data.categoryId)?.isUrgent === true;
}

export function summon({ isUrgent }: Category, id: string, calledAt: number): Write[] {
  return isUrgent ? [put(SUMMONSES, { id, round: 1, calledAt })] : [];
}

/** Handing it to another organisation or category is not taking it up: those must hear of it. */
export function awaitsAcknowledgement({ isUrgent, status, events }: Case): boolean {
  if (!isUrgent || !isOpen(status)) return false;
  const isHandover = ({ type, former }: CaseEvent): boolean =>
    type === 'transferred' || former?.categoryId !== undefined;
  return !events
    .slice(events.findLastIndex(isHandover) + 1)
    .some(({ type, step }) => step || ['acknowledged', 'assigned', 'status'].includes(type));
}

export function isDue({ round, calledAt }: Summons, now: number): boolean {
  const minutes = PAUSES_MINUTES[Math.min(round, PAUSES_MINUTES.length) - 1] ?? 0;
  return now >= calledAt + minutes * MINUTE_MS;
}

/** The case that a summons is for, while it is still unanswered. */
export function summonedCase(records: Records, caseId: string): Case | undefined {
  const kase = followMerges(records, records.get(CASES, caseId))?.kase;
  return kase && awaitsAcknowledgement(kase) ? kase : undefined;
}

/** The category's duty staff who may see the case, or else its office, or else the admins. */
export function calledStaff(records: Records, kase: Case, round: number): Actor[] {
  const staff = records.list(MEMBERS).filter((each) => handles(records, each, kase));
  const dutyIds = records.get(DUTIES, kase.categoryId)?.accountIds ?? [];
  const circles = [
    staff.filter(({ id }) => dutyIds.includes(id)),
    staff.filter(({ role }) => role === 'office_staff'),
    staff.filter(({ role }) => role === 'admin'),
  ];
  if (round >= WIDER_FROM_ROUND) return [...new Set(circles.flat())];
  return circles.find((circle) => circle.length > 0) ?? [];
}

export const acknowledgeCase = actionKind({
  name: 'case.acknowledge',
  roles: CASE_ROLES,
  isUrgent: true,
  schema: z.object({ caseId: idSchema }),
  rule(records, action) {
    const kase = ownCase(records, action.payload.caseId, action.author);
    if (!awaitsAcknowledgement(kase)) return { writes: [] };
    return { writes: [put(CASES, withEvent(kase, action, { type: 'acknowledged' }))] };
  },
});

/** The server's own. It also puts away a summons that has been answered. */
export const summonAgain = actionKind({
  name: 'case.summon-again',
  roles: [],
  isUrgent: true,
  schema: z.object({ caseId: idSchema }),
  rule(records, { payload: { caseId }, arrivedAt: calledAt }) {
    const summons = records.get(SUMMONSES, caseId);
    if (!summons || !isDue(summons, calledAt)) return { writes: [] };
    if (!summonedCase(records, caseId)) return { writes: [remove(SUMMONSES, caseId)] };
    return { writes: [put(SUMMONSES, { id: caseId, round: summons.round + 1, calledAt })] };
  },
});

/** For an urgent case that has come to another organisation. */
export function summonAnew(kase: Case, calledAt: number): Write[] {
  return awaitsAcknowledgement(kase) ? [put(SUMMONSES, { id: kase.id, round: 1, calledAt })] : [];
}
