import type { Fix } from '../../domain/cases/evidence-policy';
import type { Sighting } from '../../domain/triggers/location-plan';
import type { TimedFix } from '../../domain/triggers/trigger';
import { addsNothing, isVague, speedBetween } from '../../domain/triggers/weigh-fix';
import type { LocationParts } from './parts';

/** How long a vague fix that lies across an edge waits for a sharper one. */
const SHARPEN_MS = 6_000;

export interface Sightings {
  /** `null` until there is a fix, and again once it is forgotten. */
  last(): Sighting | null;
  /** `isPrecise`: the GPS was at its best, so no better fix is to be had by asking harder. */
  take(fix: TimedFix, how: { isPrecise: boolean; isSeeking: boolean }): void;
  forget(): void;
}

/** Decides which readings become the last fix, so that saving battery raises no false alarm. */
export function openSightings(
  { lastFix, signal }: LocationParts,
  marginMeters: (fix: Fix) => number,
): Sightings {
  let last: { fix: TimedFix; sighting: Sighting } | null = null;
  let waiting: ReturnType<typeof setTimeout> | undefined;
  /** Vague fixes have had their wait, and no sharper one came. */
  let isVagueAtBest = false;

  function publish(fix: TimedFix): void {
    stopWaiting();
    isVagueAtBest = isVague(fix) && marginMeters(fix) === 0;
    lastFix.set(fix);
  }

  function stopWaiting(): void {
    clearTimeout(waiting);
    waiting = undefined;
  }

  signal.addEventListener('abort', stopWaiting);

  return {
    last: () => last?.sighting ?? null,
    take(fix, { isPrecise, isSeeking }) {
      const before = last?.fix ?? null;
      // Until a fix is due, the sharper one before it still shows that no edge is near.
      if (!isSeeking && addsNothing(before, fix)) return;

      const speed = speedBetween(before, fix, last?.sighting.speed);
      last = { fix, sighting: { at: fix.at, marginMeters: marginMeters(fix), speed } };

      const isInDoubt = isVague(fix) && last.sighting.marginMeters === 0 && !isVagueAtBest;
      if (!isInDoubt || (isPrecise && !addsNothing(lastFix.get(), fix))) return publish(fix);
      waiting ??= setTimeout(() => last && publish(last.fix), SHARPEN_MS);
    },
    forget() {
      stopWaiting();
      last = null;
    },
  };
}
