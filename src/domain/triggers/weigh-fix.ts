import { MINUTE_MS } from '../actions/clock';
import { accuracyOf } from '../geo/placement';
import { distanceMeters } from '../geo/position';
import type { TimedFix } from './trigger';

/** Satellites do better than this, also between tall houses. */
const VAGUE_METERS = 50;
/** Any fix is better than one this old. */
const OUTDATED_MS = 4 * MINUTE_MS;

export function isVague(fix: TimedFix): boolean {
  return accuracyOf(fix) > VAGUE_METERS;
}

/** Whether a fix is much vaguer than a recent one, and shows no move. */
export function addsNothing(before: TimedFix | null, fix: TimedFix): boolean {
  return (
    before !== null &&
    fix.at - before.at < OUTDATED_MS &&
    isVague(fix) &&
    accuracyOf(fix) > 2 * accuracyOf(before) &&
    distanceMeters(before, fix) <= accuracyOf(fix)
  );
}

/** In metres a second, counting only the way that the fixes' accuracy cannot explain. */
export function speedBetween(before: TimedFix | null, fix: TimedFix): number {
  if (!before || fix.at <= before.at) return 0;
  const meters = distanceMeters(before, fix) - accuracyOf(before) - accuracyOf(fix);
  return Math.max(0, (1000 * meters) / (fix.at - before.at));
}
