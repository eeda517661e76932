import type { Fix } from '../../domain/cases/evidence-policy';
import type { AppSettings } from '../../domain/town/app-settings';
import type { Live, Location, LocationState } from '../device';
import { cell, derived, isSameJson, whileWatched } from '../live';
import type { PagePlatform } from '../platform';
import type { Gps } from './gps';
import { openTracker } from './tracker';

const SIMULATED_KEY = 'simulated-fix';
const OFF: LocationState = { status: 'off', fix: null };

export function openLocation(
  platform: PagePlatform,
  gps: Gps,
  settings: Live<AppSettings | null>,
): Location {
  const { shelf, isVisible, reportFault } = platform;
  const real = cell(OFF, isSameJson);
  const tracker = openTracker(platform, gps, real.set);
  /** `undefined` until it has been read. */
  const placed = cell<Fix | null | undefined>(undefined);
  let subscriberCount = 0;
  let isRunning = false;

  const simulated = derived(
    [placed, settings],
    () => [settings.get()?.isDemo ? (placed.get() ?? null) : null],
    ([fix]) => fix,
  );
  const current = derived(
    [real, simulated],
    () => [simulated.get(), real.get()],
    ([fix, state]): LocationState => (fix ? { status: 'found', fix } : state),
  );

  /** Timers stand still while a phone sleeps, so a hidden page holds no fix. */
  function runIfNeeded(): void {
    const isNeeded = subscriberCount > 0 && placed.get() !== undefined && !simulated.get();
    if (isRunning === (isNeeded && isVisible.get())) return;
    isRunning = !isRunning;
    if (isRunning) return tracker.start();
    tracker.stop();
    real.set(OFF);
  }

  function subscribe(): () => void {
    subscriberCount++;
    runIfNeeded();
    return () => {
      subscriberCount--;
      // One screen often hands over to the next, which should not have to search again.
      queueMicrotask(runIfNeeded);
    };
  }

  const restored = shelf
    .read<Fix | null>(SIMULATED_KEY)
    .catch(reportFault)
    .then((fix) => placed.get() === undefined && placed.set(fix ?? null));
  simulated.subscribe(runIfNeeded);
  isVisible.subscribe(runIfNeeded);

  return {
    current: whileWatched(current, subscribe),
    isGranted: () => restored.then(() => simulated.get() !== null || gps.isGranted()),
    retry: () => void (isRunning && tracker.start()),
    simulated,
    simulate(fix) {
      if (!settings.get()?.isDemo) return;
      placed.set(fix);
      shelf.write(SIMULATED_KEY, fix).catch(reportFault);
    },
  };
}
