import * as z from 'zod';
import type { Action } from '../actions/action';
import { timingOf } from '../actions/clock';
import { entryId } from '../actions/derived-id';
import type { Records } from '../records/records';
import { Refused } from '../refusals/refusal';
import { CATEGORIES } from '../town/category';
import { CASE_LIMITS, type Case, type CaseEvent } from './case';
import { isOpen, type Status } from './status';
import type { Workflow } from './workflow';

export const textSchema = z.string().trim().max(CASE_LIMITS.textLength).default('');

export type EventDetails = Pick<CaseEvent, 'type'> &
  Partial<Omit<CaseEvent, 'id' | 'authorId' | 'at'>>;

export function workflowOf(records: Records, { categoryId }: Case): Workflow | undefined {
  return records.get(CATEGORIES, categoryId)?.workflow;
}

/** For an entry that sets a status. It keeps the name, which a later renaming leaves alone. */
export function setting(
  workflow: Workflow | undefined,
  status: Status,
): Pick<CaseEvent, 'status' | 'statusName'> {
  const statusName = workflow?.[status]?.name;
  return { status, ...(statusName && { statusName }) };
}

/** The case with an action's entry in its timeline, and the status that the entry sets. */
export function withEvent(kase: Case, action: Action, details: EventDetails): Case {
  // A full timeline still takes the entry that finishes the case.
  const finishes = details.status !== undefined && !isOpen(details.status);
  if (kase.events.length >= CASE_LIMITS.events && !finishes) {
    throw new Refused('case_full', { limit: CASE_LIMITS.events });
  }

  const event: CaseEvent = {
    id: entryId(action.author.id, action.id),
    authorId: action.author.id,
    at: timingOf(action).madeAt,
    note: '',
    photos: [],
    ...details,
  };
  const status = event.status ?? kase.status;
  return {
    ...kase,
    status,
    finishedAt: isOpen(status) ? null : (kase.finishedAt ?? action.arrivedAt),
    updatedAt: Math.max(kase.updatedAt, action.arrivedAt),
    events: [...kase.events, event],
  };
}
