import type { Position } from '../geo/position';
import type { Photo } from '../photos/photo';
import { recordType } from '../records/records';
import type { Reply } from '../town/category';
import type { CaseEvent, Vote } from './case';
import type { TakenStep } from './standing';
import type { Status } from './status';

/** A step in the timeline that residents see: a change of status, or an update from the town. */
export interface PublicEvent {
  id: string;
  at: number;
  /** `null` for an update. REPORTED means that the case was reopened. */
  status: Status | null;
  /** What the category called that status at the time, where it had a name of its own for it. */
  statusName?: string;
  /** The category's own step that it took. */
  step?: TakenStep;
  note: string;
  /** With RESOLVED, these are the after photos. */
  photos: Photo[];
}

interface CaseView {
  id: string;
  categoryId: string;
  position: Position;
  address: string;
  zoneName: string | null;
  organisationId: string | null;
  status: Status;
  createdAt: number;
  updatedAt: number;
  description: string;
  photos: Photo[];
  timeline: PublicEvent[];
}

/** What anyone may know of a public case. */
export interface PublicCase extends CaseView {
  reportCount: number;
}

/** A person's own report, with what became of it. It holds nothing of anyone else's report. */
export interface MyReport extends CaseView {
  caseId: string;
  isPrivate: boolean;
  myVote: Vote | null;
  replies?: Reply[];
  /** They have been asked whether it was fixed. `false` once they have answered. */
  isAsked?: boolean;
}

/** In area feeds. */
export const PUBLIC_CASES = recordType<PublicCase>('case');

/** In the inbox. */
export const MY_REPORTS = recordType<MyReport>('report');

/**
 * A notice to a reporter, with the details `reportId`, `categoryId`, `address`, `status` and `note`,
 * and `stepName` where the town has named the step.
 */
export const REPORT_CHANGED = 'report.changed';

/** A notice to an assignee, with the details `caseId`, `categoryId`, `address`. */
export const JOB_ASSIGNED = 'job.assigned';

/** What the town called an entry's step or status, where it did not use the usual name. */
export function givenName(entry: Pick<CaseEvent, 'step' | 'statusName'>): string | undefined {
  return entry.step?.name ?? entry.statusName;
}

/** The photos of the latest fix, unless the case has been reopened since. */
export function afterPhotosOf({ timeline }: Pick<CaseView, 'timeline'>): Photo[] {
  const step = timeline.findLast(({ status }) => status === 'RESOLVED' || status === 'REPORTED');
  return step?.status === 'RESOLVED' ? step.photos : [];
}
