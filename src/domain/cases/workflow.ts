import type { Role } from '../accounts/roles';
import type { Status } from './status';

/** From the most people to the fewest. */
export const TAKERS = ['worker', 'office', 'admin'] as const;

/** What it takes to give a case one status. `REPORTED` is reopening it. */
export interface Step {
  /** The lowest role that may. With `nobody`, the workflow leaves the step out. */
  takenBy: (typeof TAKERS)[number] | 'nobody';
  needsPhoto: boolean;
  needsNote: boolean;
  /** What the category calls the status, in place of its usual name. */
  name?: string;
  /** In the order in which staff are offered them. */
  ownSteps?: OwnStep[];
}

/** A step that a town has added, such as "Waiting for parts". A case at it has the status above. */
export interface OwnStep extends Pick<Step, 'needsPhoto' | 'needsNote'> {
  id: string;
  name: string;
  takenBy: (typeof TAKERS)[number];
  /** Residents see the step, with its note and photos. */
  isPublic: boolean;
}

export type Workflow = Partial<Record<Status, Step>>;

const PLAIN = { needsPhoto: false, needsNote: false };

export const USUAL_STEPS: Record<Status, Step> = {
  REPORTED: { ...PLAIN, takenBy: 'office' },
  ASSIGNED: { ...PLAIN, takenBy: 'office' },
  IN_PROGRESS: { ...PLAIN, takenBy: 'worker' },
  RESOLVED: { ...PLAIN, takenBy: 'worker', needsPhoto: true },
  CLOSED: { ...PLAIN, takenBy: 'office' },
  DISMISSED: { ...PLAIN, takenBy: 'office', needsNote: true },
};

const RANKS: Partial<Record<Role, number>> = { field_worker: 0, office_staff: 1, admin: 2 };

export function stepOf(workflow: Workflow | undefined, status: Status): Step {
  return workflow?.[status] ?? USUAL_STEPS[status];
}

export function ownStepsOf(workflow: Workflow | undefined, status: Status): OwnStep[] {
  return workflow?.[status]?.ownSteps ?? [];
}

export function mayTake({ takenBy }: Pick<Step, 'takenBy'>, role: Role): boolean {
  return takenBy !== 'nobody' && (RANKS[role] ?? -1) >= TAKERS.indexOf(takenBy);
}
