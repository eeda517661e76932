import * as z from 'zod';
import { actionKind } from '../actions/action-kind';
import { idSchema } from '../actions/schemas';
import { stepOf } from '../cases/workflow';
import { stepsProblem, workflowSchema } from '../cases/workflow-schema';
import { put, recordType } from '../records/records';
import { Refused, type Refusal } from '../refusals/refusal';
import {
  CATEGORIES,
  inOrder,
  MAX_DUPLICATE_RADIUS_METERS,
  QUESTION_KINDS,
  type Category,
} from './category';
import { nextVersion } from './category-forms';
import { QUESTION_LIMITS, questionsProblem } from './questions';

export const CATEGORY_LIMITS = { message: 1_000, targetHours: 366 * 24, dutyStaff: 100 };

/** By category: whom its urgent cases call. In the staff's feed, and not the public one. */
export const DUTIES = recordType<{ id: string; accountIds: string[] }>('duty');

const lineSchema = z.string().trim().max(QUESTION_LIMITS.text);

const questionSchema = z.object({
  id: idSchema,
  text: lineSchema.min(1),
  kind: z.enum(QUESTION_KINDS),
  choices: z.array(lineSchema.min(1)).max(QUESTION_LIMITS.choices).default([]),
  isRequired: z.boolean().default(false),
  onlyIf: z.object({ questionId: idSchema, value: lineSchema }).optional(),
});

/** One that is left out stays as it is. An empty one, `false` or 0 takes it away. */
const extrasSchema = z
  .object({
    group: lineSchema,
    questions: z.array(questionSchema).max(QUESTION_LIMITS.questions),
    duplicateRule: z.enum(['silent', 'ask']),
    assetLayerId: idSchema.or(z.literal('')),
    isStaffOnly: z.boolean(),
    allowsAnonymous: z.boolean(),
    isRetired: z.boolean(),
    isUrgent: z.boolean(),
    message: z.string().trim().max(CATEGORY_LIMITS.message),
    targetHours: z.number().min(0).max(CATEGORY_LIMITS.targetHours),
    workflow: workflowSchema,
  })
  .partial();

export const saveCategory = actionKind({
  name: 'category.save',
  roles: ['admin'],
  schema: extrasSchema.extend({
    id: idSchema,
    name: lineSchema.min(1),
    hint: lineSchema,
    icon: idSchema,
    module: idSchema,
    evidence: z.enum(['standard', 'strict']),
    duplicateRadiusMeters: z.number().min(0).max(MAX_DUPLICATE_RADIUS_METERS),
    visibility: z.enum(['public', 'private']),
    order: z.number(),
    dutyIds: z.array(idSchema).max(CATEGORY_LIMITS.dutyStaff).optional(),
  }),
  rule(records, { payload: { dutyIds, ...given }, arrivedAt }) {
    const before = records.get(CATEGORIES, given.id);
    const category = withoutEmptyExtras({ ...before, ...given });
    if (category.isStaffOnly) {
      category.visibility = 'private';
      delete category.allowsAnonymous;
    }
    const problem = categoryProblem(category);
    if (problem) throw new Refused(problem.code, problem.values);

    const { version, writes } = nextVersion(before, category, arrivedAt);
    const duty = dutyIds ? [put(DUTIES, { id: category.id, accountIds: dutyIds })] : [];
    return { writes: [put(CATEGORIES, { ...category, version }), ...writes, ...duty] };
  },
});

/** Those that it does not name keep their places among themselves, after these. */
export const orderCategories = actionKind({
  name: 'categories.order',
  roles: ['admin'],
  schema: z.object({ categoryIds: z.array(idSchema).max(2_000) }),
  rule(records, { payload: { categoryIds } }) {
    const all = inOrder(records.list(CATEGORIES));
    const named = [...new Set(categoryIds)].flatMap((id) => all.filter((each) => each.id === id));
    const ordered = [...named, ...all.filter((each) => !named.includes(each))];
    return {
      writes: ordered.flatMap((each, order) =>
        each.order === order ? [] : put(CATEGORIES, { ...each, order }),
      ),
    };
  },
});

function withoutEmptyExtras(category: Category): Category {
  const isEmpty = (value: unknown): boolean =>
    !value || (typeof value === 'object' && Object.keys(value).length === 0);
  const kept = Object.entries(category).filter(
    ([field, value]) => !(field in extrasSchema.shape && isEmpty(value)),
  );
  return Object.fromEntries(kept) as Category;
}

export function categoryProblem(category: Category): Refusal | null {
  const { questions = [], workflow, duplicateRule, visibility } = category;
  if (duplicateRule === 'ask' && visibility !== 'public') return { code: 'ask_needs_public' };

  const isLeftOut = (['RESOLVED', 'CLOSED'] as const).every(
    (status) => stepOf(workflow, status).takenBy === 'nobody',
  );
  if (isLeftOut) return { code: 'workflow_has_no_end' };
  return stepsProblem(workflow) ?? questionsProblem(questions);
}

export const CATEGORY_KINDS = [saveCategory, orderCategories];
