import * as z from 'zod';
import { OFFICE_ROLES, CASE_ROLES, worksFor, type Actor } from '../accounts/roles';
import { actionKind } from '../actions/action-kind';
import { idSchema } from '../actions/schemas';
import { t } from '../language/translate';
import { requireAssignee } from '../people/limited-jobs';
import { handles, standingTo } from '../people/limits';
import { photoOf } from '../photos/photo';
import { citedPhotosSchema, uploadKeys } from '../photos/photo-actions';
import { put } from '../records/records';
import { Refused } from '../refusals/refusal';
import { CATEGORIES } from '../town/category';
import { CASES, type Case, type CaseEvent } from './case';
import { namedCase, onceOwnCase, ownCase } from './find-case';
import {
  FIELD_STATUSES,
  isOpen,
  NEXT_STATUSES,
  STATUS_LABELS,
  STATUSES,
  type Status,
} from './status';
import { textSchema, withEvent } from './timeline';
import { mayTake, stepOf, type Step } from './workflow';

export const changeStatus = actionKind({
  name: 'case.change-status',
  roles: CASE_ROLES,
  schema: z.object({
    caseId: idSchema,
    status: z.enum(STATUSES),
    /** Public. For a rejection, it is the reason. */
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

    const step = stepOf(records.get(CATEGORIES, kase.categoryId)?.workflow, status);
    requireTaker(step, status, author);
    requireJob([kase, namedCase(records, caseId) ?? kase], author);
    requireNeeds(step, status, { note, photos });
    const needs = step.needsPhoto ? uploadKeys(photos) : [];

    const isStillTheirs =
      handles(records, author, kase) &&
      (author.role !== 'field_worker' || kase.assigneeId === author.id);

    if (seen && seen !== status && kase.status === status && isStillTheirs) {
      // Someone else has done the same meanwhile, so there is nothing to settle.
      const isEmpty = note === '' && photos.length === 0;
      const updated = withEvent(kase, action, { type: 'update', note, photos });
      return { writes: isEmpty ? [] : [put(CASES, updated)], needs };
    }

    if (!isStillTheirs || (seen && hasMovedOn(kase, seen, status))) {
      const kept = withEvent(kase, action, { type: 'overtaken', wanted: status, note, photos });
      return { writes: [put(CASES, { ...kept, isFlagged: true })], needs, overtaken: true };
    }

    requireStep(kase.status, status);
    const changed = withEvent(kase, action, { type: 'status', status, note, photos });
    const assigneeId = status === 'REPORTED' ? null : kase.assigneeId;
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

function requireTaker(step: Step, status: Status, { role }: Actor): void {
  if (step.takenBy === 'nobody')
    throw new Refused('step_left_out', { status: t(STATUS_LABELS[status]) });
  if (!mayTake(step, role)) throw new Refused('forbidden');
}

function requireNeeds(step: Step, status: Status, given: Pick<CaseEvent, 'note' | 'photos'>): void {
  const values = { status: t(STATUS_LABELS[status]) };
  if (step.needsPhoto && given.photos.length === 0) {
    throw status === 'RESOLVED'
      ? new Refused('after_photo_required')
      : new Refused('step_needs_photo', values);
  }
  if (step.needsNote && given.note === '') {
    throw status === 'DISMISSED'
      ? new Refused('reason_required')
      : new Refused('step_needs_note', values);
  }
}

function requireStep(from: Status, to: Status): void {
  if (NEXT_STATUSES[from].includes(to)) return;
  throw new Refused('status_not_allowed', {
    from: t(STATUS_LABELS[from]),
    to: t(STATUS_LABELS[to]),
  });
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

    const step = kase.status === 'REPORTED' && assigneeId ? { status: 'ASSIGNED' as const } : {};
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
