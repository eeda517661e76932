import type { Fix } from '../../domain/cases/evidence-policy';
import { planLocation, type LocationPlan } from '../../domain/triggers/location-plan';
import type { TimedFix } from '../../domain/triggers/trigger';
import type { LocationNeed } from '../device';
import { openNeedWatch } from './need-watch';
import type { LocationParts } from './parts';
import { openSightings } from './sightings';

const IDLE: LocationPlan = { precision: null, isSeeking: false, until: Infinity };

/** Has the GPS do what the plan says, and plans again whenever anything changes. */
export function serveNeeds(parts: LocationParts): void {
  const { platform, signal, needs, battery, permission, simulated, onScreen } = parts;
  const { isVisible, now } = platform;
  const sightings = openSightings(parts, marginMeters);
  const watch = openNeedWatch(parts, (fix) => take(fix, plan.precision === 'high'));
  let served: readonly LocationNeed[] = [];
  let plan = IDLE;
  let askedAt = now();
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** A need that cannot say is taken to be at an edge. */
  function marginMeters(fix: Fix): number {
    return Math.min(...served.map((need) => Math.max(0, need.marginMeters(fix)) || 0));
  }

  function take(fix: TimedFix, isPrecise: boolean): void {
    sightings.take(fix, { isPrecise, isSeeking: plan.isSeeking });
    follow();
  }

  function servable(): LocationNeed[] {
    if (signal.aborted || simulated.get() || permission.get() !== 'granted') return [];
    return needs.get().filter((need) => need.inBackground || isVisible.get());
  }

  function follow(): void {
    const before = served;
    served = servable();
    if (served.some((need) => !before.includes(need))) wantFix();
    if (served.length === 0) sightings.forget();

    const inBackground = served.some((need) => need.inBackground);
    const circumstances = {
      now: now(),
      sighting: sightings.last(),
      askedAt,
      isEmergency: served.some((need) => need.isEmergency),
      isVisible: isVisible.get(),
      inBackground,
      battery: battery.get(),
    };
    plan = served.length > 0 ? planLocation(circumstances) : IDLE;

    const { precision, isSeeking, until } = plan;
    clearTimeout(timer);
    if (until < Infinity) timer = setTimeout(follow, Math.ceil(until - circumstances.now));
    watch.set(precision && { precision, inBackground, isSeeking });
    parts.precision.set(precision);
  }

  function wantFix(): void {
    sightings.forget();
    askedAt = now();
    watch.set(null);
  }

  function takeFromScreen(): void {
    const fix = onScreen.get();
    if (fix) take(fix, true);
  }

  isVisible.subscribe(() => {
    if (isVisible.get()) wantFix();
    follow();
  });
  for (const source of [needs, battery, permission, simulated]) source.subscribe(follow);
  signal.addEventListener('abort', follow);
  onScreen.subscribe(takeFromScreen);
  takeFromScreen();
  follow();
}
