/** What refuses a move. */
import type { Actor } from '../accounts/roles';
import { Refused } from '../refusals/refusal';
import type { CaseEvent } from './case';
import { isWithinReach, type Move, type Standing } from './moves';
import { standingName } from './standing';
import { mayTake, type Workflow } from './workflow';

export type Words = Pick<CaseEvent, 'note' | 'photos'>;

export function requireTaker(move: Move, { role }: Actor): void {
  if (move.takenBy === 'nobody') throw new Refused('step_left_out', { status: move.name });
  if (!mayTake(move, role)) throw new Refused('forbidden');
}

export function requireNeeds(move: Move, words: Words): void {
  const refusal = unmetNeed(move, words);
  if (refusal) throw refusal;
}

export function requireReach(workflow: Workflow | undefined, kase: Standing, move: Move): void {
  if (isWithinReach(kase, move)) return;
  const from = standingName(workflow, kase.status, kase.events);
  throw new Refused('status_not_allowed', { from, to: move.name });
}

/** A step that has been removed changes the status only where its author could have without it. */
export function standsWithoutStep(
  kase: Standing,
  move: Move,
  author: Actor,
  words: Words,
): boolean {
  return mayTake(move, author.role) && !unmetNeed(move, words) && isWithinReach(kase, move);
}

function unmetNeed(move: Move, { note, photos }: Words): Refused | null {
  const plainStatus = move.stepId === undefined && move.status;
  if (move.needsPhoto && photos.length === 0) {
    return plainStatus === 'RESOLVED'
      ? new Refused('after_photo_required')
      : new Refused('step_needs_photo', { status: move.name });
  }
  if (move.needsNote && note === '') {
    return plainStatus === 'DISMISSED'
      ? new Refused('reason_required')
      : new Refused('step_needs_note', { status: move.name });
  }
  return null;
}
