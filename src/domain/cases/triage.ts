import { worksFor, type Actor } from '../accounts/roles';
import { PRIORITIES, reportsOf, type Case, type CaseEvent, type Priority } from './case';
import { nearestFirst, newestFirst } from './search';
import { isOpen, type Status } from './status';

/** Stands for "no assignee" in a filter. No id has a space. */
export const NOBODY = 'no one';

/** An empty text filters nothing. */
export interface CaseFilter {
  status: Status | 'open' | 'flagged' | 'overdue' | 'all';
  categoryId: string;
  assigneeId: string;
  zoneName: string;
  organisationId: string;
  priority?: Priority | '';
}

export type CaseOrder = 'newest' | 'oldest' | 'changed' | 'reports' | 'pressing';

/** The cases to work on: not merged away, and not on their way to another organisation. */
export function standingCases(cases: readonly Case[], staff: Actor): Case[] {
  return cases.filter((kase) => kase.mergedInto === null && worksFor(staff, kase.organisationId));
}

export function filterCases(cases: readonly Case[], filter: CaseFilter, now = 0): Case[] {
  const allows = (wanted: string, value: string | null): boolean => !wanted || wanted === value;
  return cases.filter(
    (kase) =>
      hasStatus(kase, filter.status, now) &&
      allows(filter.priority ?? '', kase.priority ?? 'normal') &&
      allows(filter.categoryId, kase.categoryId) &&
      allows(filter.assigneeId, kase.assigneeId ?? NOBODY) &&
      allows(filter.zoneName, kase.zoneName) &&
      allows(filter.organisationId, kase.organisationId),
  );
}

export function isOverdue({ status, dueAt }: Case, now: number): boolean {
  return isOpen(status) && (dueAt ?? Infinity) < now;
}

function hasStatus(kase: Case, wanted: CaseFilter['status'], now: number): boolean {
  if (wanted === 'overdue') return isOverdue(kase, now);
  if (wanted === 'open') return isOpen(kase.status);
  if (wanted === 'flagged') return kase.isFlagged;
  return wanted === 'all' || wanted === kase.status;
}

export function sortCases(cases: readonly Case[], order: CaseOrder): Case[] {
  const newest = newestFirst(cases);
  if (order === 'oldest') return newest.reverse();
  if (order === 'changed') return newest.sort((a, b) => b.updatedAt - a.updatedAt);
  if (order === 'reports') return newest.sort((a, b) => reportsOf(b).length - reportsOf(a).length);
  return order === 'pressing' ? newest.reverse().sort(byPressure) : newest;
}

/** Urgent ones first, then by priority, then the one that is due soonest. */
function byPressure(a: Case, b: Case): number {
  const rank = ({ isUrgent, priority = 'normal' }: Case): number =>
    isUrgent ? -1 : PRIORITIES.indexOf(priority);
  const due = ({ dueAt }: Case): number => dueAt ?? Number.MAX_SAFE_INTEGER;
  return rank(a) - rank(b) || due(a) - due(b);
}

/** With `null`, the jobs that are free to take. */
export function openJobsOf(cases: readonly Case[], assigneeId: string | null): Case[] {
  return cases.filter((kase) => kase.assigneeId === assigneeId && isOpen(kase.status));
}

/** The cases that one could be merged into, nearest first. */
export function mergeCandidates(cases: readonly Case[], kase: Case): Case[] {
  const others = cases.filter(
    ({ id, visibility }) => id !== kase.id && visibility === kase.visibility,
  );
  return nearestFirst(others, kase.position);
}

/** Why a case is flagged: the disputes and overtaken changes since the last status was set. */
export function flagReasons({ events }: Case): CaseEvent[] {
  const raisesFlag = ({ type, wanted, wantedName, note, photos }: CaseEvent): boolean =>
    type === 'disputed' ||
    type === 'looks-fixed' ||
    (type === 'overtaken' &&
      (wanted !== 'ASSIGNED' || !!wantedName || note !== '' || photos.length > 0));

  const lastSet = events.findLastIndex(({ type, step }) => type === 'status' || step);
  const recent = events.slice(lastSet + 1).filter(raisesFlag);
  return recent.length > 0 ? recent : events.filter(raisesFlag).slice(-1);
}
