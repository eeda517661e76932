import type { Actor } from '../accounts/roles';
import type { DeviceAction } from '../actions/action';
import { judge, type ActionKind } from '../actions/action-kind';
import { overlay } from '../records/overlay';
import { NO_RECORDS, type Records, type Write } from '../records/records';
import { TOWN_KINDS } from './town-actions';

/** The town's set-up as it will be once the server has run an admin's waiting actions. */
export function previewTown(
  known: readonly Write[],
  author: Actor,
  waiting: readonly DeviceAction[],
  kinds: readonly ActionKind[] = TOWN_KINDS,
): Records {
  const records = overlay(NO_RECORDS);
  records.apply(known);

  for (const action of waiting) {
    const times = { sentAt: action.createdAt, arrivedAt: action.createdAt };
    const verdict = judge(kinds, records, { ...action, ...times, author });
    if ('writes' in verdict) records.apply(verdict.writes);
  }
  return records;
}
