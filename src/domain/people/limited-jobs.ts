/** Nobody is given a job that they cannot see. */
import { MEMBERS, worksFor } from '../accounts/roles';
import type { Case } from '../cases/case';
import type { Records } from '../records/records';
import { Refused } from '../refusals/refusal';
import { covers, withoutLimits, type Filing } from './limits';

export function isBeyond(records: Records, assigneeId: string | null, filing: Filing): boolean {
  const limits = assigneeId === null ? undefined : records.get(MEMBERS, assigneeId)?.limits;
  return limits !== undefined && !covers(records, limits, filing);
}

export function requireAssignee(records: Records, assigneeId: string, kase: Case): void {
  const assignee = records.get(MEMBERS, assigneeId);
  if (!assignee || !worksFor(withoutLimits(assignee), kase.organisationId)) {
    throw new Refused('assignee_not_member');
  }
  if (isBeyond(records, assigneeId, kase)) throw new Refused('assignee_outside_limits');
}
