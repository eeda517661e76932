/** From the step that a device sent, maybe weeks ago, to its entry in the timeline. */
import * as z from 'zod';
import { idSchema } from '../actions/schemas';
import { Refused } from '../refusals/refusal';
import type { Words } from './move-checks';
import { ownMove, statusMove, type Move, type Standing } from './moves';
import { stepAt } from './standing';
import type { Status } from './status';
import { setting, type EventDetails } from './timeline';
import { isPublicEvent, publicEvent } from './views';
import { ownStepsOf, type Workflow } from './workflow';
import { stepNameSchema } from './workflow-schema';

/** As the sender's screen showed it. With its id alone, it is taken as it now stands. */
export const seenStepSchema = z.object({
  id: idSchema,
  name: stepNameSchema.optional(),
  isPublic: z.boolean().optional(),
});

interface Meant {
  move: Move;
  /** The workflow no longer has the step, so the move has the terms of its status. */
  isRemoved: boolean;
}

/** Words that were written for staff stay with staff, even if the step has since become public. */
export function moveMeant(
  workflow: Workflow | undefined,
  from: Status,
  status: Status,
  seen: z.infer<typeof seenStepSchema> | undefined,
): Meant {
  const plain = statusMove(workflow, status);
  if (!seen) return { move: plain, isRemoved: false };

  const step = ownStepsOf(workflow, status).find(({ id }) => id === seen.id);
  if (step) {
    const isPublic = step.isPublic && seen.isPublic !== false;
    return { move: ownMove(workflow, from, status, { ...step, isPublic }), isRemoved: false };
  }

  const { id: stepId, name, isPublic = false } = seen;
  if (name === undefined) throw new Refused('unknown_step', { status: plain.name });
  return { move: { ...plain, stepId, name, isPublic }, isRemoved: true };
}

export function entryFor(
  workflow: Workflow | undefined,
  kase: Standing,
  { move: { status, stepId, name, isPublic }, isRemoved }: Meant,
  words: Words,
): EventDetails {
  const isThere = kase.status === status;
  const sets = setting(workflow, status);
  const wordsAlone = isBlank(words) ? 'note' : 'update';

  if (stepId === undefined) {
    // Leaving a step that residents never saw is no news to them.
    const isUnseen = isThere && !stepAt(kase.events.filter(isPublicEvent).map(publicEvent));
    return isUnseen ? { type: wordsAlone, step: null } : { type: 'status', ...sets };
  }

  const taken = { step: { id: stepId, name }, ...(!isThere && sets) };
  if (!isPublic) return { type: 'note', ...taken };
  if (!isRemoved) return { type: isThere ? 'update' : 'status', ...taken };
  // Its name rests on the sender's word alone, and nobody can moderate a name.
  return { type: isThere ? wordsAlone : 'status', ...taken, isStepWithheld: true };
}

export function overtakenEntry(workflow: Workflow | undefined, move: Move): EventDetails {
  const wantedName = move.stepId === undefined ? workflow?.[move.status]?.name : move.name;
  return { type: 'overtaken', wanted: move.status, ...(wantedName && { wantedName }) };
}

export function isBlank({ note, photos }: Words): boolean {
  return note === '' && photos.length === 0;
}
