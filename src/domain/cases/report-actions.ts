import * as z from 'zod';
import { CASE_ROLES, ROLES, STAFF_ROLES, type Actor } from '../accounts/roles';
import type { Action } from '../actions/action';
import { actionKind } from '../actions/action-kind';
import { timingOf } from '../actions/clock';
import { entryId } from '../actions/derived-id';
import { idSchema, positionSchema } from '../actions/schemas';
import type { Position } from '../geo/position';
import { requireWithinReach } from '../organisations/category-reach';
import { admitGuestReport } from '../guests/guest-reports';
import { photoOf } from '../photos/photo';
import { citedPhotosSchema, uploadKeys } from '../photos/photo-actions';
import type { Records, Write } from '../records/records';
import { Refused } from '../refusals/refusal';
import { CATEGORIES, type Category } from '../town/category';
import { formAt, type CategoryForm } from '../town/category-forms';
import { firstReplyProblem, repliesTo, type TypedReplies } from '../town/questions';
import { caseOfAsset, markAsset, pickedAsset } from './assets';
import { CASE_LIMITS, type Evidence } from './case';
import { chosenDuplicate, findDuplicate } from './duplicates';
import { checkEvidence, evidenceFailures } from './evidence-policy';
import { visibleCase } from './find-case';
import { joinCase, openCase } from './open-case';
import { isOpen } from './status';
import { textSchema } from './timeline';
import { isUrgentReport, summon, urgencyOf } from './urgent-cases';

const submissionSchema = z.object({
  /** The GPS fix at the time, where there was one. */
  fix: positionSchema
    .extend({ accuracyMeters: z.number().min(0).max(1e7) })
    .nullable()
    .default(null),
  description: textSchema,
  photos: citedPhotosSchema,
  isPrivate: z.boolean().default(false),
});

type SubmissionAction = Action<z.infer<typeof submissionSchema>>;

export const createReport = actionKind({
  name: 'report.create',
  roles: ROLES,
  isUrgentIn: isUrgentReport,
  allowsGuests: true,
  schema: submissionSchema.extend({
    categoryId: z.string().min(1).max(200),
    /** The pin. EXIF never places a report. */
    position: positionSchema,
    address: z.string().trim().max(300).default(''),
    /** To the category's questions, by their ids. Only `choices` takes several values. */
    replies: z.record(idSchema, z.array(textSchema).max(50)).default({}),
    /** The category's version on the device. Without it, the present form counts. */
    categoryVersion: z.int().min(1).optional(),
    /** Where the category asks: the case that the reporter said was the same. */
    sameAs: idSchema.optional(),
    /** Where the category has a layer of assets: the one that the reporter picked. */
    assetId: idSchema.optional(),
    /** Staff take it down for someone else, who is not at the spot with a phone. */
    isOnBehalf: z.boolean().default(false),
    isCallerUnnamed: z.boolean().optional(),
  }),
  rule(records, action) {
    const { author, payload, arrivedAt } = action;
    const { categoryId, categoryVersion, position, isOnBehalf } = payload;
    const present = requireCategory(records, categoryId);
    const form = formAt(records, present, categoryVersion, arrivedAt);
    requireOpenForm(present.name, form, author, isOnBehalf);
    requireWithinReach(records, present, action);

    const report: Evidence = {
      ...evidenceFrom(action, 'REPORT', position),
      ...checkedReplies(form, payload.replies),
      ...(isOnBehalf && { isOnBehalf }),
      ...(isOnBehalf && payload.isCallerUnnamed && { isCallerUnnamed: true }),
    };
    const noted = admitGuestReport(records, present.name, form, report);
    const needs = isOnBehalf ? [] : enforcePolicy(form, report);

    // Someone who was told that it is private stays private.
    const visibility = form.visibility === 'private' ? 'private' : present.visibility;
    const filed = fileReport(records, { ...present, visibility }, report, payload);
    return { writes: [...filed, ...noted], needs };
  },
});

function fileReport(
  records: Records,
  category: Category,
  report: Evidence,
  { address, sameAs, assetId }: { address: string; sameAs?: string; assetId?: string },
): Write[] {
  const { id, position, madeAt, arrivedAt } = report;
  const asset = pickedAsset(records, category, { assetId, position });
  const isAsked = category.duplicateRule === 'ask' || sameAs !== undefined;
  const duplicate = asset
    ? caseOfAsset(records, category, asset, madeAt)
    : isAsked
      ? chosenDuplicate(records, category, sameAs, madeAt)
      : findDuplicate(records, category, position, madeAt);
  if (duplicate) return joinCase(duplicate, report);

  const more = {
    ...urgencyOf(category),
    ...(asset && { asset: { id: asset.id, name: asset.name } }),
  };
  return [
    ...openCase(records, category, report, address, more),
    ...(asset ? [markAsset(category, asset, id)] : []),
    ...summon(category, id, arrivedAt),
  ];
}

/** Adds to a case that the person has picked. As a REPORT, it meets the category's policy. */
export const addEvidence = actionKind({
  name: 'case.add-evidence',
  roles: ROLES,
  schema: submissionSchema.extend({ caseId: idSchema, type: z.enum(['REPORT', 'COMMENT']) }),
  rule(records, action) {
    const { caseId, type, description, photos } = action.payload;
    const found = visibleCase(records, caseId, action.author);
    const { kase } = found;
    if (kase.evidence.length >= CASE_LIMITS.evidence) {
      throw new Refused('case_full', { limit: CASE_LIMITS.evidence });
    }

    const evidence = evidenceFrom(action, type, kase.position);
    if (type === 'COMMENT') {
      if (description === '' && photos.length === 0) throw new Refused('evidence_empty');
      return { writes: joinCase(found, evidence) };
    }

    if (!isOpen(kase.status) && evidence.madeAt >= (kase.finishedAt ?? 0)) {
      throw new Refused('case_finished');
    }
    const needs = enforcePolicy(requireCategory(records, kase.categoryId), evidence);
    return { writes: joinCase(found, evidence), needs };
  },
});

function requireOpenForm(
  category: string,
  { isRetired, isStaffOnly, message }: CategoryForm,
  { role }: Actor,
  isOnBehalf: boolean,
): void {
  if (isOnBehalf && !CASE_ROLES.includes(role)) throw new Refused('forbidden');
  if (isRetired) throw new Refused('category_closed', { category });
  if (isStaffOnly && !STAFF_ROLES.includes(role))
    throw new Refused('category_staff_only', { category });
  if (message) throw new Refused('category_elsewhere', { category, message });
}

function checkedReplies(
  { questions = [] }: CategoryForm,
  typed: TypedReplies,
): Pick<Evidence, 'replies'> {
  const problem = firstReplyProblem(questions, typed);
  if (problem) throw new Refused(problem.code, problem.values);
  const replies = repliesTo(questions, typed);
  return replies.length > 0 ? { replies } : {};
}

export function requireCategory(records: Records, id: string): Category {
  const category = records.list(CATEGORIES).find((each) => each.id === id);
  if (!category) throw new Refused('unknown_category', { category: id });
  return category;
}

function evidenceFrom(
  action: SubmissionAction,
  type: Evidence['type'],
  position: Position,
): Evidence {
  const { author, arrivedAt, payload } = action;
  const { madeAt, clockJumped } = timingOf(action);
  return {
    id: entryId(author.id, action.id),
    type,
    authorId: author.id,
    madeAt,
    arrivedAt,
    position,
    description: payload.description,
    photos: payload.photos.map((photo) => photoOf(author.id, photo)),
    isPrivate: payload.isPrivate,
    checks: checkEvidence({
      position,
      fix: payload.fix,
      claims: payload.photos.map(({ claims }) => claims),
      madeAt: [action.createdAt, madeAt],
      delayMs: arrivedAt - madeAt,
      clockJumped,
    }),
    via: [],
  };
}

/** Refuses what a strict category does not take, and names the uploads that it waits for. */
function enforcePolicy(category: CategoryForm, report: Evidence): string[] {
  if (category.evidence === 'standard') return [];
  const [failure] = evidenceFailures(report.checks);
  if (failure) throw new Refused(failure.code, failure.values);
  return uploadKeys(report.photos);
}
