import { Workbox } from 'workbox-window';
import { HOUR_MS } from '../../domain/actions/clock';
import { SERVICE_WORKER_PATH } from './save-app';

/** Installs the service worker. A new release waits until `offer`'s function is called. */
export async function followReleases(offer: (reload: () => void) => void): Promise<void> {
  const workbox = new Workbox(SERVICE_WORKER_PATH);
  let isWaiting = false;
  let isAccepted = false;

  workbox.addEventListener('waiting', () => {
    isWaiting = true;
    offer(() => {
      isAccepted = true;
      if (isWaiting) workbox.messageSkipWaiting();
      else location.reload();
    });
  });
  // Where another tab accepted the release, this one goes on until its person does too.
  workbox.addEventListener('controlling', () => {
    isWaiting = false;
    if (isAccepted) location.reload();
  });

  await workbox.register({ immediate: true });
  setInterval(() => void workbox.update().catch(() => undefined), HOUR_MS);
}
