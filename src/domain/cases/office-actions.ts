import * as z from 'zod';
import { OFFICE_ROLES } from '../accounts/roles';
import { actionKind } from '../actions/action-kind';
import { idSchema } from '../actions/schemas';
import { isBeyond } from '../people/limited-jobs';
import { put } from '../records/records';
import { Refused } from '../refusals/refusal';
import { requireOrganisation } from '../town/town-actions';
import { CASE_LIMITS, CASES, type Case } from './case';
import { namedCase, ownCase } from './find-case';
import { isOpen, STATUSES } from './status';
import { setting, withEvent, workflowOf } from './timeline';
import { summonAnew } from './urgent-cases';

/** Moves a case's evidence into another, which then speaks for both. */
export const mergeCases = actionKind({
  name: 'case.merge',
  roles: OFFICE_ROLES,
  schema: z.object({ caseId: idSchema, intoId: idSchema }),
  rule(records, action) {
    const merged = ownCase(records, action.payload.caseId, action.author);
    const target = ownCase(records, action.payload.intoId, action.author);
    if (merged.id === target.id) throw new Refused('merge_same_case');
    if (merged.visibility !== target.visibility) throw new Refused('merge_visibility');
    if (merged.evidence.length + target.evidence.length > CASE_LIMITS.evidence) {
      throw new Refused('case_full', { limit: CASE_LIMITS.evidence });
    }

    const moved = merged.evidence.map((each) => ({ ...each, via: [merged.id, ...each.via] }));
    const job = isBeyond(records, merged.assigneeId, target) ? {} : inheritedJob(merged, target);
    const moves = job.status && setting(workflowOf(records, target), job.status);
    return {
      writes: [
        put(CASES, {
          ...withEvent(merged, action, { type: 'merged', caseId: target.id }),
          mergedInto: target.id,
          evidence: [],
        }),
        put(CASES, {
          ...withEvent(target, action, { type: 'merged', caseId: merged.id, ...job, ...moves }),
          ...job,
          isFlagged: target.isFlagged || merged.isFlagged,
          ...(merged.isUrgent && { isUrgent: true }),
          mergedIds: [...target.mergedIds, merged.id],
          evidence: [...target.evidence, ...moved],
        }),
      ],
    };
  },
});

/** A job under way carries on, as far as it has come, in a case that nobody has yet. */
function inheritedJob(merged: Case, target: Case): Partial<Pick<Case, 'assigneeId' | 'status'>> {
  const isUnderWay = merged.assigneeId !== null && isOpen(merged.status);
  const isFree = target.assigneeId === null && isOpen(target.status);
  if (!isUnderWay || !isFree || merged.organisationId !== target.organisationId) return {};

  const isAhead = STATUSES.indexOf(merged.status) > STATUSES.indexOf(target.status);
  return { assigneeId: merged.assigneeId, ...(isAhead && { status: merged.status }) };
}

/** Hands a merged case its evidence back, with the reports that have since come in at its spot. */
export const unmergeCase = actionKind({
  name: 'case.unmerge',
  roles: OFFICE_ROLES,
  schema: z.object({ caseId: idSchema }),
  rule(records, action) {
    const holder = ownCase(records, action.payload.caseId, action.author);
    const merged = namedCase(records, action.payload.caseId);
    if (merged?.mergedInto !== holder.id) throw new Refused('not_merged');

    const returned = holder.evidence
      .filter(({ via }) => via[0] === merged.id)
      .map((each) => ({ ...each, via: each.via.slice(1) }));
    return {
      writes: [
        put(CASES, {
          ...withEvent(merged, action, { type: 'unmerged', caseId: holder.id }),
          ...handedTo(merged, holder.organisationId),
          mergedInto: null,
          evidence: returned,
        }),
        put(CASES, {
          ...withEvent(holder, action, { type: 'unmerged', caseId: merged.id }),
          mergedIds: holder.mergedIds.filter((id) => id !== merged.id),
          evidence: holder.evidence.filter(({ via }) => via[0] !== merged.id),
        }),
      ],
    };
  },
});

/** Sends a case to another organisation, or out of the admin's queue to its first. */
export const transferCase = actionKind({
  name: 'case.transfer',
  roles: OFFICE_ROLES,
  schema: z.object({ caseId: idSchema, organisationId: idSchema }),
  rule(records, action) {
    const { caseId, organisationId } = action.payload;
    const kase = ownCase(records, caseId, action.author);
    requireOrganisation(records, organisationId);
    if (kase.organisationId === organisationId) return { writes: [] };

    const noted = withEvent(kase, action, { type: 'transferred', organisationId });
    const handed = { ...noted, ...handedTo(kase, organisationId) };
    return { writes: [put(CASES, handed), ...summonAnew(handed, action.arrivedAt)] };
  },
});

export function handedTo(kase: Case, organisationId: string | null): Partial<Case> {
  if (kase.organisationId === organisationId) return {};
  const former = new Set([...kase.formerOrganisationIds, kase.organisationId]);
  former.delete(organisationId);
  return { organisationId, formerOrganisationIds: [...former], assigneeId: null };
}
