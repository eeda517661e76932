/** The part of the location service that the first screen can do without. */
import type { LocationParts } from './parts';
import { serveNeeds } from './serve-needs';
import { storeLastFix } from './store-last-fix';

const RESTAMP_MS = 15_000;

export function startService(parts: LocationParts): void {
  storeLastFix(parts);
  followPermission(parts);
  followSimulation(parts);
  serveNeeds(parts);
}

/** Shows the system's prompt, where it still has one to show. */
export function askPermission({ gps, permission }: LocationParts): Promise<boolean> {
  return new Promise((resolve) => {
    const answer = (isGranted: boolean) => {
      stopListening();
      stopWatching();
      permission.set(isGranted ? 'granted' : 'denied');
      resolve(isGranted);
    };
    const stopListening = permission.subscribe(() => answer(permission.get() === 'granted'));
    const stopWatching = gps.watch(
      (event) => {
        if (event !== 'unavailable' && event !== 'timeout') return answer(event !== 'denied');
        // Location may be switched off for the whole phone, before anyone was asked.
        void gps.isGranted().then(answer);
      },
      { precision: 'high', inBackground: false },
    );
  });
}

function followPermission({ platform, gps, permission, simulated, lastFix }: LocationParts): void {
  // Whoever takes the permission away expects their position to be forgotten.
  permission.subscribe(
    () => permission.get() !== 'granted' && !simulated.get() && lastFix.set(null),
  );
  gps.followPermission?.(permission.set);
  // Nothing announces a change in a phone's settings.
  platform.isVisible.subscribe(async () => {
    if (await gps.isGranted()) permission.set('granted');
  });
}

function followSimulation({ platform, signal, simulated, lastFix }: LocationParts): void {
  let timer: ReturnType<typeof setTimeout> | undefined;

  function stamp(): void {
    const fix = simulated.get();
    const wasSimulated = timer !== undefined;
    clearTimeout(timer);
    timer = fix && !signal.aborted ? setTimeout(stamp, RESTAMP_MS) : undefined;
    if (fix || wasSimulated) lastFix.set(fix && { ...fix, at: platform.now() });
  }

  simulated.subscribe(stamp);
  platform.isVisible.subscribe(stamp);
  signal.addEventListener('abort', () => clearTimeout(timer));
  stamp();
}
