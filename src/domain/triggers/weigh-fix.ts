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

/**
 * In metres a second. What was believed stands, as far as the two fixes allow with their accuracy,
 * so a vague fix does not make a train seem to stop. With one fix, any speed is possible.
 */
export function speedBetween(before: TimedFix | null, fix: TimedFix, believed = Infinity): number {
  if (!before || fix.at <= before.at) return believed;

  const seconds = (fix.at - before.at) / 1000;
  const meters = distanceMeters(before, fix);
  const errorMeters = accuracyOf(before) + accuracyOf(fix);
  return Math.min(
    (meters + errorMeters) / seconds,
    Math.max((meters - errorMeters) / seconds, believed),
  );
}
