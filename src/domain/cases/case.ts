import type { Position } from '../geo/position';
import type { Photo } from '../photos/photo';
import { recordType } from '../records/records';
import type { Reply } from '../town/category';
import type { EvidenceChecks } from './evidence-policy';
import type { Moderation } from './moderation';
import type { TakenStep } from './standing';
import type { Status } from './status';

export const CASE_LIMITS = {
  textLength: 2_000,
  /** A further report opens a new case, and further entries are refused. */
  evidence: 1_000,
  events: 500,
};

export const PRIORITIES = ['high', 'normal', 'low'] as const;
export type Priority = (typeof PRIORITIES)[number];

export type Vote = 'LIKE' | 'DISLIKE';

/** One person's submission. Only a REPORT counts towards the report count. */
export interface Evidence {
  id: string;
  type: 'REPORT' | 'COMMENT';
  authorId: string;
  madeAt: number;
  arrivedAt: number;
  position: Position;
  description: string;
  photos: Photo[];
  /** The author keeps the text and photos from the public. */
  isPrivate: boolean;
  checks: EvidenceChecks;
  /** To the category's questions, in the words that they had then. For staff and the author. */
  replies?: Reply[];
  /** Staff took it down for someone else, so the evidence policy did not apply. */
  isOnBehalf?: true;
  /** That someone left no name or contact. */
  isCallerUnnamed?: true;
  moderation?: Moderation;
  /** When its author was asked whether the problem was fixed. */
  askedAt?: number;
  /** They said that it was, while the case was open. */
  saysFixed?: true;
  /** Its text, answers and photos have been erased. */
  isErased?: true;
  /** The merged cases that it came through, outermost first. Unmerging hands it back. */
  via: string[];
}

/**
 * An entry in a case's timeline. The public sees every change of status, and the note and photos
 * of `status` and `update` entries. The rest is for staff, and so is a step taken in a `note`.
 */
export interface CaseEvent {
  id: string;
  type:
    | 'status'
    | 'update'
    | 'note'
    | 'assigned'
    | 'disputed'
    | 'overtaken'
    | 'transferred'
    | 'merged'
    | 'unmerged'
    | 'acknowledged'
    | 'planned'
    | 'corrected'
    | 'moderated'
    | 'looks-fixed';
  authorId: string;
  /** When it was done. Entries stand in the order in which they were decided. */
  at: number;
  note: string;
  photos: Photo[];
  /** Set where the entry changed the status. */
  status?: Status;
  /** What the category called that status at the time, where it had a name of its own for it. */
  statusName?: string;
  /** The category's own step that it took. `null`: it left one for the plain status. */
  step?: TakenStep | null;
  /** Residents see the entry but not its step, which had been removed by the time it arrived. */
  isStepWithheld?: true;
  /** For `overtaken`: the status that its author meant to set, and any name that the town gave it. */
  wanted?: Status;
  wantedName?: string;
  assigneeId?: string | null;
  organisationId?: string;
  /** For `merged` and `unmerged`: the other case. */
  caseId?: string;
  /** For `planned`: what it set. */
  plan?: Pick<Case, 'priority' | 'dueAt'>;
  /** For `corrected`: what it replaced. */
  former?: Partial<Pick<Case, 'categoryId' | 'position' | 'address'>>;
  moderation?: Moderation;
}

/** The real-world problem behind one or more reports. Its id is that of its first report. */
export interface Case {
  id: string;
  categoryId: string;
  visibility: 'public' | 'private';
  position: Position;
  address: string;
  areaId: string;
  zoneName: string | null;
  /** `null` while it waits in the admin's queue. */
  organisationId: string | null;
  formerOrganisationIds: (string | null)[];
  assigneeId: string | null;
  status: Status;
  createdAt: number;
  updatedAt: number;
  /** When the server learned that it was no longer open. */
  finishedAt: number | null;
  /** An overtaken change or a reporter's dispute waits for the office to look at it. */
  isFlagged: boolean;
  mergedInto: string | null;
  mergedIds: string[];
  likes: number;
  dislikes: number;
  evidence: Evidence[];
  events: CaseEvent[];
  /** It came from another system's history, so nobody is told of it and it is never forwarded. */
  isImported?: true;
  /** The street light, bin or the like that its first reporter picked. */
  asset?: { id: string; name: string };
  priority?: Priority;
  /** From its category's target time, unless staff set or removed it. */
  dueAt?: number | null;
  /** It came in under an urgent category. */
  isUrgent?: true;
  /** Area feeds that held it before its pin was moved or it became private. */
  formerAreaIds?: string[];
}

/** The part of a case that is the same for every new one. */
export const UNTOUCHED = {
  formerOrganisationIds: [],
  assigneeId: null,
  isFlagged: false,
  mergedInto: null,
  mergedIds: [],
  likes: 0,
  dislikes: 0,
  events: [],
} satisfies Partial<Case>;

/** Also the documents of an organisation's feed. */
export const CASES = recordType<Case>('case');

/** By report id, for each report that joined a case instead of opening one. */
export const JOINS = recordType<{ id: string; caseId: string }>('join');

export const VOTES = recordType<{ id: string; vote: Vote }>('vote');

export function voteId(caseId: string, accountId: string): string {
  return `${caseId}:${accountId}`;
}

export function reportsOf(kase: Case): Evidence[] {
  return kase.evidence.filter(({ type }) => type === 'REPORT');
}

export function isReporter(kase: Case, accountId: string): boolean {
  return reportsOf(kase).some(({ authorId }) => authorId === accountId);
}
