import * as z from 'zod';
import { OFFICE_ROLES, CASE_ROLES, worksFor, type Actor } from '../accounts/roles';
import { actionKind } from '../actions/action-kind';
import { idSchema } from '../actions/schemas';
import { requireAssignee } from '../people/limited-jobs';
import { handles, standingTo } from '../people/limits';
import { photoOf } from '../photos/photo';
import { citedPhotosSchema, uploadKeys } from '../photos/photo-actions';
import { put } from '../records/records';
import { Refused } from '../refusals/refusal';
import { CASES, type Case, type CaseEvent } from './case';
import { namedCase, onceOwnCase, ownCase } from './find-case';
import { requireNeeds, requireReach, requireTaker, standsWithoutStep } from './move-checks';
import { entryFor, isBlank, moveMeant, overtakenEntry, seenStepSchema } from './move-entries';
import { isReopening, resumes } from './moves';
import { stepAt } from './standing';
import { FIELD_STATUSES, isOpen, STATUSES, type Status } from './status';
import { setting, textSchema, withEvent, workflowOf } from './timeline';

export const changeStatus = actionKind({
  name: 'case.change-status',
  roles: CASE_ROLES,
  schema: z.object({
    caseId: idSchema,
    status: z.enum(STATUSES),
    /** One of the category's own steps, within that status. */
    step: seenStepSchema.optional(),
    /** Public, unless the step is for staff alone. For a rejection, it is the reason. */
    note: textSchema,
    photos: citedPhotosSchema,
    /** The status on the sender's screen. Without it, the case is taken as it now stands. */
    seen: z.enum(STATUSES).optional(),
  }),
  rule(records, action) {
    const { author, payload } = action;
    const { caseId, status, note, seen } = payload;
    const kase = onceOwnCase(records, caseId, author);
    const photos = payload.photos.map((photo) => photoOf(author.id, photo));
    const words = { note, photos };
    const workflow = workflowOf(records, kase);
    const { move, isRemoved } = moveMeant(workflow, seen ?? kase.status, status, payload.step);

    if (!isRemoved) requireTaker(move, author);
    requireJob([kase, namedCase(records, caseId) ?? kase], author);
    if (!isRemoved) requireNeeds(move, words);
    const needs = move.needsPhoto ? uploadKeys(photos) : [];

    const isStillTheirs =
      handles(records, author, kase) &&
      (author.role !== 'field_worker' || kase.assigneeId === author.id);
    const isThere = kase.status === status;
    const isDoneAlready = seen !== status || (resumes(kase, status) && !stepAt(kase.events));

    if (seen && isThere && !payload.step && isDoneAlready && isStillTheirs) {
      // Someone else has done the same meanwhile, so there is nothing to settle.
      const updated = withEvent(kase, action, { type: 'update', ...words });
      return { writes: isBlank(words) ? [] : [put(CASES, updated)], needs };
    }

    const isOvertaken =
      !isStillTheirs ||
      (!isThere && seen && hasMovedOn(kase, seen, status)) ||
      (!isThere && isRemoved && !standsWithoutStep(kase, move, author, words));
    if (isOvertaken) {
      const kept = withEvent(kase, action, { ...overtakenEntry(workflow, move), ...words });
      return { writes: [put(CASES, { ...kept, isFlagged: true })], needs, overtaken: true };
    }

    requireReach(workflow, kase, move);
    const entry = entryFor(workflow, kase, { move, isRemoved }, words);
    const changed = withEvent(kase, action, { ...entry, ...words });
    const assigneeId = isReopening(move) ? null : kase.assigneeId;
    return { writes: [put(CASES, { ...changed, assigneeId })], needs };
  },
});

/** Work that has only come closer to the wanted status has not overtaken it. */
function hasMovedOn(kase: Case, seen: Status, wanted: Status): boolean {
  if (kase.status === seen) return false;
  const now = STATUSES.indexOf(kase.status);
  const isOnTheWay = STATUSES.indexOf(seen) < now && now < STATUSES.indexOf(wanted);
  return !(isOnTheWay && isOpen(kase.status) && FIELD_STATUSES.includes(wanted));
}

/** A job that was once the worker's counts, since they may not have heard that it is no longer. */
function requireJob(cases: Case[], author: Actor): void {
  if (author.role !== 'field_worker') return;

  const showsTheirs = ({ type, assigneeId, authorId }: CaseEvent): boolean =>
    (type === 'overtaken' ? authorId : assigneeId) === author.id;
  if (!cases.some(({ events }) => events.some(showsTheirs))) throw new Refused('not_your_job');
}

/** The office assigns anyone in the organisation. A field worker can take a job that nobody has. */
export const assignCase = actionKind({
  name: 'case.assign',
  roles: CASE_ROLES,
  schema: z.object({
    caseId: idSchema,
    assigneeId: idSchema.nullable(),
    /** The status on the screen of a worker who takes a job that looks free. */
    seen: z.enum(STATUSES).optional(),
  }),
  rule(records, action) {
    const { author, payload } = action;
    const { assigneeId, seen } = payload;

    if (seen && author.role === 'field_worker' && assigneeId === author.id) {
      // Refusing would also refuse the work that follows it, which the office would never see.
      const taken = onceOwnCase(records, payload.caseId, author);
      if (isGone(taken, standingTo(records, author, taken))) {
        const kept = withEvent(taken, action, { type: 'overtaken', wanted: 'ASSIGNED' });
        return { writes: [put(CASES, kept)], overtaken: true };
      }
    }

    const kase = ownCase(records, payload.caseId, author);
    if (kase.assigneeId === assigneeId) return { writes: [] };
    if (!isOpen(kase.status)) throw new Refused('case_finished');

    if (author.role === 'field_worker') {
      if (assigneeId !== author.id) throw new Refused('forbidden');
      if (kase.assigneeId !== null) throw new Refused('not_your_job');
    }
    if (assigneeId !== null && assigneeId !== author.id) {
      requireAssignee(records, assigneeId, kase);
    }

    const isFirst = kase.status === 'REPORTED' && assigneeId !== null;
    const step = isFirst ? setting(workflowOf(records, kase), 'ASSIGNED') : {};
    const assigned = withEvent(kase, action, { type: 'assigned', assigneeId, ...step });
    return { writes: [put(CASES, { ...assigned, assigneeId })] };
  },
});

function isGone(kase: Case, taker: Actor): boolean {
  if (kase.assigneeId === taker.id) return false;
  return kase.assigneeId !== null || !isOpen(kase.status) || !worksFor(taker, kase.organisationId);
}

/** A public update, or a note for the organisation alone. */
export const commentOnCase = actionKind({
  name: 'case.comment',
  roles: CASE_ROLES,
  schema: z.object({
    caseId: idSchema,
    isPublic: z.boolean(),
    note: textSchema,
    photos: citedPhotosSchema,
  }),
  rule(records, action) {
    const { author, payload } = action;
    const kase = onceOwnCase(records, payload.caseId, author);
    const photos = payload.photos.map((photo) => photoOf(author.id, photo));
    if (payload.note === '' && photos.length === 0) throw new Refused('evidence_empty');

    const isTheirs = handles(records, author, kase);
    const type = payload.isPublic && isTheirs ? 'update' : 'note';
    const writes = [put(CASES, withEvent(kase, action, { type, note: payload.note, photos }))];
    return isTheirs ? { writes } : { writes, overtaken: true };
  },
});

export const clearFlag = actionKind({
  name: 'case.clear-flag',
  roles: OFFICE_ROLES,
  schema: z.object({ caseId: idSchema }),
  rule(records, { author, payload }) {
    const kase = ownCase(records, payload.caseId, author);
    return { writes: [put(CASES, { ...kase, isFlagged: false })] };
  },
});
