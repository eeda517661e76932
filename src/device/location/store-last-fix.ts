import { DAY_MS } from '../../domain/actions/clock';
import { distanceMeters } from '../../domain/geo/position';
import type { TimedFix } from '../../domain/triggers/trigger';
import { LAST_FIX_KEY } from './last-fix';
import type { LocationParts } from './parts';

/** The stored fix is replaced once it is this much older than the last, or this far from it. */
const LAG = { ms: 30_000, meters: 50 };

/** Keeps the stored fix close to the last one, without a write for each reading. */
export function storeLastFix({ platform, lastFix }: LocationParts): void {
  let stored = lastFix.get();

  function store(): void {
    if (stored === lastFix.get()) return;
    stored = lastFix.get();
    platform.shelf.write(LAST_FIX_KEY, stored).catch(platform.reportFault);
  }

  lastFix.subscribe(() => lagsBehind(stored, lastFix.get()) && store());
  // A hidden page may be ended without notice.
  platform.isVisible.subscribe(store);
  if (stored && platform.now() - stored.at > DAY_MS) lastFix.set(null);
}

function lagsBehind(stored: TimedFix | null, fix: TimedFix | null): boolean {
  if (!stored || !fix) return true;
  const meters = distanceMeters(stored, fix) + Math.abs(stored.accuracyMeters - fix.accuracyMeters);
  return Math.abs(fix.at - stored.at) >= LAG.ms || meters >= LAG.meters;
}
