/** What the office changes of a case itself, apart from its status. */
import * as z from 'zod';
import { OFFICE_ROLES } from '../accounts/roles';
import type { Action } from '../actions/action';
import { actionKind } from '../actions/action-kind';
import { idSchema, positionSchema, timeSchema } from '../actions/schemas';
import { distanceMeters } from '../geo/position';
import { isBeyond } from '../people/limited-jobs';
import { put, type Records } from '../records/records';
import { Refused } from '../refusals/refusal';
import type { Category } from '../town/category';
import { destinationOf } from '../zones/routing';
import { CASE_LIMITS, CASES, PRIORITIES, type Case, type CaseEvent } from './case';
import { moveSpot } from './duplicates';
import { ownCase } from './find-case';
import { MAX_BLURS, type Moderation } from './moderation';
import { handedTo } from './office-actions';
import { areaFor, listArea, targetOf } from './open-case';
import { requireCategory } from './report-actions';
import { isOpen } from './status';
import { withEvent } from './timeline';
import { summonAnew } from './urgent-cases';

/** What is left out stays as it is. */
export const planCase = actionKind({
  name: 'case.plan',
  roles: OFFICE_ROLES,
  schema: z.object({
    caseId: idSchema,
    priority: z.enum(PRIORITIES).optional(),
    dueAt: timeSchema.nullable().optional(),
  }),
  rule(records, action) {
    const { caseId, priority, dueAt } = action.payload;
    const kase = ownCase(records, caseId, action.author);
    const plan = {
      ...(priority !== undefined && priority !== (kase.priority ?? 'normal') && { priority }),
      ...(dueAt !== undefined && dueAt !== (kase.dueAt ?? null) && { dueAt }),
    };
    if (Object.keys(plan).length === 0) return { writes: [] };
    return {
      writes: [put(CASES, { ...withEvent(kase, action, { type: 'planned', plan }), ...plan })],
    };
  },
});

const correctionSchema = z.object({
  caseId: idSchema,
  categoryId: idSchema.optional(),
  position: positionSchema.optional(),
  address: z.string().trim().max(300).optional(),
  /** Hands it to the organisation that a new report of this kind, here, would go to. */
  reroutes: z.boolean().default(false),
});

export const correctCase = actionKind({
  name: 'case.correct',
  roles: OFFICE_ROLES,
  schema: correctionSchema,
  rule(records, action) {
    const before = ownCase(records, action.payload.caseId, action.author);
    const { categoryId, position, address } = { ...before, ...action.payload };
    const former = {
      ...(categoryId !== before.categoryId && { categoryId: before.categoryId }),
      ...(distanceMeters(position, before.position) > 0 && { position: before.position }),
      ...(address !== before.address && { address: before.address }),
    };
    if (Object.keys(former).length === 0) return { writes: [] };

    const noted = withEvent(before, action, { type: 'corrected', former });
    const filed = former.categoryId
      ? filedUnder(noted, requireCategory(records, categoryId))
      : noted;
    const moved = placed(records, action, before, { ...filed, position, address });
    const after = withinReach(records, moved);
    const isHandedOn = former.categoryId || after.organisationId !== before.organisationId;
    return {
      writes: [
        put(CASES, after),
        ...moveSpot(records, before, after),
        ...listArea(records, after),
        ...(isHandedOn ? summonAnew(after, action.arrivedAt) : []),
      ],
    };
  },
});

/** A correction must not take a case from its assignee, or send back one that was handed over. */
export function reroutesUnasked({ assigneeId, formerOrganisationIds }: Case): boolean {
  return assigneeId === null && formerOrganisationIds.length === 0;
}

/** A private case stays private: its reporters were promised that. A due date set by hand stays. */
function filedUnder({ isUrgent, asset, ...kase }: Case, category: Category): Case {
  const isPlanned = kase.events.some(({ plan }) => plan?.dueAt !== undefined);
  return {
    ...kase,
    categoryId: category.id,
    visibility: category.visibility === 'private' ? 'private' : kase.visibility,
    ...(!isPlanned && { dueAt: null, ...targetOf(category, kase.createdAt) }),
    ...(category.isUrgent && { isUrgent: true }),
  };
}

/** A job that leaves its assignee's limits is free again, like one that is transferred. */
function withinReach(records: Records, kase: Case): Case {
  const isLost = isOpen(kase.status) && isBeyond(records, kase.assigneeId, kase);
  return isLost ? { ...kase, assigneeId: null } : kase;
}

function placed(
  records: Records,
  action: Action<z.infer<typeof correctionSchema>>,
  before: Case,
  kase: Case,
): Case {
  const { zone, organisationId } = destinationOf(records, kase.position, kase.categoryId);
  const areaId = areaFor(records, kase.position);
  const hasLeftArea = areaId !== before.areaId || kase.visibility !== before.visibility;
  const formerAreaIds = [...new Set([...(before.formerAreaIds ?? []), before.areaId])];
  const moved = {
    ...kase,
    areaId,
    zoneName: zone?.name ?? null,
    ...(hasLeftArea && before.visibility === 'public' && { formerAreaIds }),
  };
  if (
    !action.payload.reroutes ||
    organisationId === null ||
    organisationId === kase.organisationId
  ) {
    return moved;
  }

  const transfer = { ...action, id: `${action.id}-transfer` };
  const noted = withEvent(moved, transfer, { type: 'transferred', organisationId });
  return { ...noted, ...handedTo(moved, organisationId) };
}

const fractionSchema = z.number().min(0).max(1);
const blurSchema = z.object({
  x: fractionSchema,
  y: fractionSchema,
  width: fractionSchema,
  height: fractionSchema,
});

/** Replaces whatever was moderated in that report or update before. */
export const moderateCase = actionKind({
  name: 'case.moderate',
  roles: OFFICE_ROLES,
  schema: z.object({
    caseId: idSchema,
    entryId: idSchema,
    text: z.string().trim().max(CASE_LIMITS.textLength).nullable(),
    photos: z
      .array(
        z.object({
          id: idSchema,
          isHidden: z.boolean(),
          blurs: z.array(blurSchema).max(MAX_BLURS),
        }),
      )
      .max(20),
  }),
  rule(records, action) {
    const { caseId, entryId, text, photos } = action.payload;
    const kase = ownCase(records, caseId, action.author);
    if (![...kase.evidence, ...kase.events].some(({ id }) => id === entryId)) {
      throw new Refused('unknown_entry');
    }

    const moderation: Moderation = { text, photos };
    const moderated = <Entry extends Pick<CaseEvent, 'id'>>(entries: Entry[]): Entry[] =>
      entries.map((each) => (each.id === entryId ? { ...each, moderation } : each));
    // Taking something down must work in a case whose timeline is full.
    const isFull = kase.events.length >= CASE_LIMITS.events;
    const noted = isFull ? kase : withEvent(kase, action, { type: 'moderated' });
    const entries = { evidence: moderated(noted.evidence), events: moderated(noted.events) };
    return { writes: [put(CASES, { ...noted, ...entries })] };
  },
});
