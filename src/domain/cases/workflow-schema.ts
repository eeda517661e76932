/** What an admin may save as a category's workflow. */
import * as z from 'zod';
import { idSchema } from '../actions/schemas';
import type { Refusal } from '../refusals/refusal';
import { wordsOf } from '../streets/words';
import { statusName } from './standing';
import { STATUSES } from './status';
import { ownStepsOf, TAKERS, type Workflow } from './workflow';

export const WORKFLOW_LIMITS = { name: 40, ownStepsPerStatus: 10 };

export const stepNameSchema = z.string().trim().min(1).max(WORKFLOW_LIMITS.name);

const needs = { needsPhoto: z.boolean(), needsNote: z.boolean() };

const ownStepSchema = z.object({
  ...needs,
  id: idSchema,
  name: stepNameSchema,
  takenBy: z.enum(TAKERS),
  isPublic: z.boolean(),
});

const stepSchema = z.object({
  ...needs,
  takenBy: z.enum([...TAKERS, 'nobody']),
  name: stepNameSchema.optional(),
  ownSteps: z.array(ownStepSchema).max(WORKFLOW_LIMITS.ownStepsPerStatus).optional(),
});

export const workflowSchema = z.partialRecord(z.enum(STATUSES), stepSchema);

/** Staff choose a step by its name, and their devices send its id, so each must be its own. */
export function stepsProblem(workflow: Workflow | undefined): Refusal | null {
  if (workflow?.REPORTED?.name !== undefined) return { code: 'first_step_renamed' };

  const own = STATUSES.flatMap((status) => ownStepsOf(workflow, status));
  const twin = repeatAmong(own, ({ id }) => id);
  if (twin) return { code: 'step_id_repeated', values: { step: twin.name } };

  const names = [
    ...STATUSES.map((status) => statusName(workflow, status)),
    ...own.map(({ name }) => name),
  ];
  const step = repeatAmong(names, (name) => wordsOf(name).join(' ') || name);
  return step ? { code: 'step_name_repeated', values: { step } } : null;
}

function repeatAmong<T>(items: readonly T[], keyOf: (item: T) => string): T | undefined {
  const keys = items.map(keyOf);
  return items.find((item, at) => keys.indexOf(keyOf(item)) < at);
}
