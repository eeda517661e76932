import { expect, type Worker } from '@playwright/test';
import type { Visitor } from './fixtures';
import type { PushBox, WebPushService } from './push-services';

/**
 * Connects a browser to a push service on loopback. Its own `PushManager` would call its vendor's,
 * so that is replaced, and DevTools hands each push to the real service worker.
 */
export async function withPushService({ context }: Visitor, service: WebPushService, url: string) {
  const boxes: PushBox[] = [];
  let current: { address: PushBox['address']; key: number[] } | null = null;

  await context.exposeFunction('pushService', (verb: string, key: number[]) => {
    if (verb === 'subscribe') {
      boxes.push(service.subscribe(Buffer.from(key).toString('base64url')));
      current = { address: boxes.at(-1)!.address, key };
    }
    if (verb === 'unsubscribe') current = null;
    return current;
  });
  await context.addInitScript(() => {
    if (!('PushManager' in window)) return;
    const ask = async (verb: string, key?: number[]) => {
      const held = await window.pushService(verb, key);
      return (
        held && {
          endpoint: held.address.endpoint,
          options: { applicationServerKey: new Uint8Array(held.key).buffer },
          toJSON: () => held.address,
          unsubscribe: () => ask('unsubscribe'),
        }
      );
    };
    PushManager.prototype.getSubscription = () => ask('get');
    PushManager.prototype.subscribe = (options) =>
      ask('subscribe', [...options.applicationServerKey]);
  });

  const blank = await context.newPage();
  const devTools = await context.newCDPSession(blank);
  const registrationId = new Promise<string>((resolve) => {
    devTools.on('ServiceWorker.workerRegistrationUpdated', ({ registrations }) => {
      const own = registrations.find(({ scopeURL }) => scopeURL.startsWith(url));
      if (own) resolve(own.registrationId);
    });
  });
  await devTools.send('ServiceWorker.enable');

  const worker = async (): Promise<Worker> =>
    context.serviceWorkers()[0] ?? context.waitForEvent('serviceworker');

  return {
    /** One for each subscription that it has made. */
    boxes,
    worker,

    /** Makes its subscription one for another server's key. */
    forgetKey: () => void (current &&= { ...current, key: [4] }),

    /**
     * Resolves once the worker has shown a notification for it. A story that listed notifications
     * while one was being shown could find none from then on.
     */
    async deliver(data: string) {
      const own = await worker();
      const state = () => own.evaluate(() => self.registration.active?.state);
      await expect.poll(state).toBe('activated');
      await own.evaluate(() => {
        const { showNotification } = ServiceWorkerRegistration.prototype;
        self.hasShown = false;
        self.registration.showNotification = async (...args) => {
          await showNotification.apply(self.registration, args);
          self.hasShown = true;
        };
      });

      const push = { origin: url, registrationId: await registrationId, data };
      await devTools.send('ServiceWorker.deliverPushMessage', push);
      await expect.poll(() => own.evaluate(() => self.hasShown)).toBe(true);
    },

    shown: async () =>
      (await worker()).evaluate(async () =>
        (await self.registration.getNotifications()).map((each) => ({
          title: each.title,
          body: each.body,
          href: each.data.href,
          icon: each.icon.slice(0, 15),
          isLoud: each.requireInteraction && each.renotify && each.vibrate.length > 0,
          isSilent: Boolean(each.silent),
        })),
      ),
  };
}
