export const SERVICE_WORKER_PATH = '/sw.js';

/** `interrupted` is worth another try. `impossible`: this browser never opens the app offline. */
export type AppSaving = 'saved' | 'interrupted' | 'impossible';

/** Resolves once the app opens without a signal, or once it is known why not. Safe to repeat. */
export async function saveApp(): Promise<AppSaving> {
  if (import.meta.env.MODE === 'native') return 'saved';
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return 'impossible';

  try {
    const { serviceWorker } = navigator;
    const known = await serviceWorker.getRegistration();
    // Some blockers answer with no registration, where a browser would refuse.
    const registration: ServiceWorkerRegistration | undefined = known?.active
      ? known
      : await serviceWorker.register(SERVICE_WORKER_PATH);
    if (!registration) return 'impossible';

    const worker = registration.active ?? registration.waiting ?? registration.installing;
    return worker && (await becomesActive(worker)) ? 'saved' : 'interrupted';
  } catch (error) {
    const isForbidden =
      error instanceof DOMException && ['SecurityError', 'NotSupportedError'].includes(error.name);
    return isForbidden ? 'impossible' : 'interrupted';
  }
}

/** A worker activates only once it holds every file of the app. */
function becomesActive(worker: ServiceWorker): Promise<boolean> {
  return new Promise((resolve) => {
    function check(): void {
      if (worker.state === 'activated') resolve(true);
      if (worker.state === 'redundant') resolve(false);
    }
    worker.addEventListener('statechange', check);
    check();
  });
}
