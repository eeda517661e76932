/** What a case's place in its workflow is called. Lists use this, so it stays small. */
import { t } from '../language/translate';
import { STATUS_LABELS, type Status } from './status';
import type { Workflow } from './workflow';

/** One of a category's own steps, with the name that it had when it was taken. */
export interface TakenStep {
  id: string;
  name: string;
}

type Entries = readonly { status?: Status | null; step?: TakenStep | null }[];

export function statusName(workflow: Workflow | undefined, status: Status): string {
  return workflow?.[status]?.name ?? t(STATUS_LABELS[status]);
}

/** A case stands at a step until the next one, or the next change of status. */
export function stepAt(timeline: Entries): TakenStep | null {
  return timeline.findLast(({ status, step }) => status || step !== undefined)?.step ?? null;
}

/** Today's name of its step or else its status. A step that was removed keeps the name it had. */
export function standingName(
  workflow: Workflow | undefined,
  status: Status,
  timeline: Entries,
): string {
  const step = stepAt(timeline);
  if (!step) return statusName(workflow, status);
  return (workflow?.[status]?.ownSteps?.find(({ id }) => id === step.id) ?? step).name;
}
