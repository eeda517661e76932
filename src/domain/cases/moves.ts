/** A move takes a case to a built-in status, or to one of its category's own steps within one. */
import type { Role } from '../accounts/roles';
import type { Case } from './case';
import { statusName, stepAt } from './standing';
import { isOpen, NEXT_STATUSES, STATUSES, type Status } from './status';
import { mayTake, ownStepsOf, stepOf, type OwnStep, type Step, type Workflow } from './workflow';

export interface Move extends Pick<Step, 'takenBy' | 'needsPhoto' | 'needsNote'> {
  status: Status;
  /** Set for one of the category's own steps. */
  stepId?: string;
  name: string;
  isPublic: boolean;
}

export type Standing = Pick<Case, 'status' | 'events'>;

export function statusMove(workflow: Workflow | undefined, status: Status): Move {
  const { takenBy, needsPhoto, needsNote } = stepOf(workflow, status);
  const name = statusName(workflow, status);
  return { status, name, takenBy, needsPhoto, needsNote, isPublic: true };
}

/** A step that brings a case into its status needs what that does: no fix goes without its photo. */
export function ownMove(
  workflow: Workflow | undefined,
  from: Status,
  status: Status,
  { id: stepId, ...step }: OwnStep,
): Move {
  const entry = stepOf(workflow, status);
  const inherits = from !== status && entry.takenBy !== 'nobody';
  return {
    ...step,
    status,
    stepId,
    needsPhoto: step.needsPhoto || (inherits && entry.needsPhoto),
    needsNote: step.needsNote || (inherits && entry.needsNote),
  };
}

/** An own step never reopens a case, and finishes one only where its reporters can read why. */
export function isWithinReach(kase: Standing, move: Move): boolean {
  const { status, stepId, isPublic } = move;
  const isNext = NEXT_STATUSES[kase.status].includes(status);
  if (stepId === undefined) return isNext || (resumes(kase, status) && !!stepAt(kase.events));
  if (status === kase.status) return true;
  return isNext && status !== 'REPORTED' && (isPublic || isOpen(status));
}

/** Whether it goes from an own step back to the plain status, as when the parts have come. */
export function resumes({ status, events }: Standing, wanted: Status): boolean {
  const isUnderWay = status === 'ASSIGNED' || status === 'IN_PROGRESS';
  return wanted === status && isUnderWay && events.some(({ step }) => step);
}

/** What someone of this role can do with a case, in the order of its workflow. */
export function movesFrom(workflow: Workflow | undefined, kase: Standing, role: Role): Move[] {
  const presentId = stepAt(kase.events)?.id;
  return STATUSES.flatMap((status) => [
    statusMove(workflow, status),
    ...ownStepsOf(workflow, status)
      .filter(({ id }) => id !== presentId)
      .map((step) => ownMove(workflow, kase.status, status, step)),
  ]).filter((move) => mayTake(move, role) && isWithinReach(kase, move));
}

export function isReopening({ status, stepId }: Move): boolean {
  return status === 'REPORTED' && stepId === undefined;
}
