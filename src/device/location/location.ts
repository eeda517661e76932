import type { Fix } from '../../domain/cases/evidence-policy';
import { message } from '../../domain/language/translate';
import type { AppSettings } from '../../domain/town/app-settings';
import type { Battery, Precision } from '../../domain/triggers/location-plan';
import type { TimedFix } from '../../domain/triggers/trigger';
import { loadChunk } from '../browser/load-chunk';
import type { Live, Location, LocationNeed, LocationState, LocationUse } from '../device';
import { cell, derived, isSameJson, whileWatched, type Cell } from '../live';
import type { PagePlatform } from '../platform';
import { persevere } from '../sync/persevere';
import type { Gps, Permission } from './gps';
import { readLastFix } from './last-fix';
import type { LocationParts } from './parts';
import { sharedGps } from './shared-gps';
import { openTracker } from './tracker';

const SIMULATED_KEY = 'simulated-fix';
const OFF: LocationState = { status: 'off', fix: null };

const loadService = () => loadChunk(import('./service'));

export function openLocation(
  platform: PagePlatform,
  hardware: { gps: Gps; battery: Live<Battery | null> },
  settings: Live<AppSettings | null>,
  signal: AbortSignal,
): Location {
  const { shelf, isVisible, reportFault } = platform;
  const gps = sharedGps(hardware.gps);
  const real = cell(OFF, isSameJson);
  /** `undefined` until it has been read. */
  const placed = cell<Fix | null | undefined>(undefined);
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

  const screens = cell<readonly LocationUse[]>([]);
  const needs = cell<readonly LocationNeed[]>([]);
  const ended = cell<Record<string, number>>({});
  const onScreen = cell<TimedFix | null>(null);
  const lastFix = cell<TimedFix | null>(null);
  const permission = cell<Permission>('prompt');
  const precision = cell<Precision | null>(null);
  const { battery } = hardware;
  const parts: LocationParts = {
    platform,
    signal,
    gps,
    battery,
    needs,
    simulated,
    onScreen,
    lastFix,
    permission,
    precision,
  };
  let isRunning = false;
  let isServing = false;

  const tracker = openTracker(platform, gps, (state) => {
    real.set(state);
    if (state.status === 'denied') permission.set('denied');
    if (!state.fix) return;
    permission.set('granted');
    onScreen.set({ ...state.fix, at: platform.now() });
  });

  /** Timers stand still while a phone sleeps, so a hidden page holds no fix. */
  function runIfNeeded(): void {
    const isNeeded = screens.get().length > 0 && placed.get() !== undefined && !simulated.get();
    if (isRunning === (isNeeded && isVisible.get())) return;
    isRunning = !isRunning;
    if (isRunning) return tracker.start();
    tracker.stop();
    real.set(OFF);
  }

  function enlist<T extends LocationUse>(list: Cell<readonly T[]>, use: T): () => void {
    list.set([...list.get(), use]);
    return () => {
      ended.set({ ...ended.get(), [use.purpose]: platform.now() });
      list.set(list.get().filter((other) => other !== use));
    };
  }

  function currentFor(purpose: string): Live<LocationState> {
    return whileWatched(current, () => {
      const leave = enlist(screens, { purpose });
      runIfNeeded();
      return () => {
        leave();
        // One screen often hands over to the next, which should not have to search again.
        queueMicrotask(runIfNeeded);
      };
    });
  }

  const restored = Promise.all([
    shelf
      .read<Fix | null>(SIMULATED_KEY)
      .catch(reportFault)
      .then((fix) => placed.get() === undefined && placed.set(fix ?? null)),
    readLastFix(platform).then(lastFix.set, reportFault),
    gps.isGranted().then((isGranted) => isGranted && permission.set('granted')),
  ]);

  const serve = persevere(platform, signal, async () => {
    const [{ startService }] = await Promise.all([loadService(), restored]);
    if (!isServing) startService(parts);
    return (isServing = true);
  });

  simulated.subscribe(runIfNeeded);
  isVisible.subscribe(runIfNeeded);
  void platform.afterStartup.then(serve);

  return {
    current: currentFor(message('Showing where you are')),
    currentFor,
    need(need) {
      void serve();
      return enlist(needs, { ...need });
    },
    lastFix,
    permission: derived(
      [permission, simulated],
      () => [simulated.get() ? 'granted' : permission.get()],
      ([state]) => state,
    ),
    async askPermission() {
      await serve();
      return simulated.get() !== null || (await loadService()).askPermission(parts);
    },
    activity: derived(
      [screens, needs, ended, precision, battery],
      () => [screens.get(), needs.get(), ended.get(), precision.get(), battery.get()],
      ([screens, needs, endedAt, precision, battery]) => ({
        screens,
        needs,
        endedAt,
        precision,
        battery,
      }),
    ),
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
