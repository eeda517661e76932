import * as z from 'zod';
import { SYSTEM } from '../accounts/roles';
import { actionKind } from '../actions/action-kind';
import { idSchema } from '../actions/schemas';
import { CASES, type Case } from '../cases/case';
import { visibleCase } from '../cases/find-case';
import { isOpen, type Status } from '../cases/status';
import { setting, textSchema, withEvent, workflowOf } from '../cases/timeline';
import { put } from '../records/records';

/** How far the system that a case was forwarded to has got with it. */
export const PROGRESS = ['received', 'started', 'closed'] as const;
export type Progress = (typeof PROGRESS)[number];

/** A fix counts as verified only with its photo, which no other system sends. */
const STATUS_OF: Record<Progress, Status> = {
  received: 'ASSIGNED',
  started: 'IN_PROGRESS',
  closed: 'CLOSED',
};

export const takeOutsideStatus = actionKind({
  name: 'case.outside-status',
  roles: [],
  schema: z.object({
    caseId: idSchema,
    progress: z.enum(PROGRESS),
    /** Public. */
    note: textSchema,
    /** What the other side said before. */
    previous: z.enum(PROGRESS).nullable(),
  }),
  rule(records, action) {
    const { caseId, progress, previous, note } = action.payload;
    const { kase } = visibleCase(records, caseId, action.author);

    const status = progress === previous ? null : nextStatus(kase, progress, previous);
    if (status) {
      const moves = setting(workflowOf(records, kase), status);
      return { writes: [put(CASES, withEvent(kase, action, { type: 'status', ...moves, note }))] };
    }
    if (note === '') return { writes: [] };

    // What the town's own staff have finished is theirs to speak about.
    const type = isOpen(kase.status) || wasClosedOutside(kase) ? 'update' : 'note';
    return { writes: [put(CASES, withEvent(kase, action, { type, note }))] };
  },
});

/** The other side moves a case on, and reopens only what it closed itself. */
function nextStatus(kase: Case, progress: Progress, previous: Progress | null): Status | null {
  if (!isOpen(kase.status)) {
    return previous === 'closed' && wasClosedOutside(kase) ? 'REPORTED' : null;
  }
  const status = STATUS_OF[progress];
  const isAhead = progress === 'received' ? kase.status === 'REPORTED' : status !== kase.status;
  return isAhead ? status : null;
}

function wasClosedOutside({ events }: Case): boolean {
  const last = events.findLast(({ status }) => status !== undefined);
  return last?.status === 'CLOSED' && last.authorId === SYSTEM.id;
}
