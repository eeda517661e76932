/** A browser's notifications and Web Push, for a page and for the service worker. */
import { VIBRATION_MS } from '../../domain/alerts/tone';
import type { LocalNotification } from '../../domain/push/push';
import type { PushOffer, WebAddress } from '../../domain/push/subscription';
import type { PushDriver, PushPermission } from './push-driver';

const ICON_PATH = '/icons/icon-192.png';

/** The DOM's types leave out what only some browsers have. */
interface Options extends NotificationOptions {
  renotify?: boolean;
  vibrate?: readonly number[];
}

interface Tap {
  type: string;
  href: string;
}

const LOUDNESS: Record<LocalNotification['loudness'], Options> = {
  alarm: { requireInteraction: true, renotify: true, vibrate: VIBRATION_MS },
  notice: { renotify: true },
  quiet: { silent: true },
};

export function pageDriver(): PushDriver {
  const isSupported =
    import.meta.env.PROD &&
    'serviceWorker' in navigator &&
    'PushManager' in globalThis &&
    'Notification' in globalThis;
  if (!isSupported) return absentDriver();

  followTaps();
  return {
    ...driverOver(navigator.serviceWorker.ready),
    askPermission: async () => permissionOf(await Notification.requestPermission()),
    onChange(listener) {
      navigator.permissions
        ?.query({ name: 'notifications' })
        .then((status) => status.addEventListener('change', listener))
        .catch(() => undefined);
    },
  };
}

export function driverOver(
  registration: ServiceWorkerRegistration | Promise<ServiceWorkerRegistration>,
): PushDriver {
  const permission = async () => permissionOf(Notification.permission);

  return {
    permission,
    askPermission: permission,
    subscribe: async (offer) => subscribe((await registration).pushManager, offer),
    async unsubscribe() {
      await (await (await registration).pushManager.getSubscription())?.unsubscribe();
    },
    onChange: () => undefined,
    async show({ tag, title, body, href, loudness }) {
      const options = { ...LOUDNESS[loudness], tag, body, data: { href }, icon: await heldIcon() };
      await (await registration).showNotification(title, options);
    },
    async clear(tag) {
      if (Notification.permission !== 'granted') return;
      for (const shown of await (await registration).getNotifications({ tag })) shown.close();
    },
  };
}

/** The service worker names the screen that a tapped notification leads to. */
function followTaps(): void {
  navigator.serviceWorker.addEventListener('message', ({ data }: MessageEvent<Tap | null>) => {
    if (data?.type === 'open') history.pushState(null, '', data.href);
  });
}

function absentDriver(): PushDriver {
  // Only Safari on iPhones and iPads has this, and it is false in a tab.
  const { standalone } = navigator as { standalone?: boolean };
  const isInTab = standalone === false && isSecureContext;
  const permission = async () => (isInTab ? 'needs-home-screen' : 'unsupported');
  const nothing = async () => undefined;

  return {
    permission,
    askPermission: permission,
    subscribe: () => Promise.reject(new Error('This browser has no Web Push.')),
    unsubscribe: nothing,
    onChange: nothing,
    show: nothing,
    clear: nothing,
  };
}

function permissionOf(permission: NotificationPermission): PushPermission {
  return permission === 'default' ? 'prompt' : permission;
}

async function subscribe(pushes: PushManager, offer: PushOffer): Promise<WebAddress> {
  const key = bytesOf(offer.vapidPublicKey);
  const held = await pushes.getSubscription();
  const heldKey = new Uint8Array(held?.options.applicationServerKey ?? new ArrayBuffer(0));
  const isCurrent = held !== null && heldKey.join() === key.join();
  if (!isCurrent) await held?.unsubscribe();

  const subscription = isCurrent
    ? held
    : await pushes.subscribe({ userVisibleOnly: true, applicationServerKey: key });
  const { p256dh = '', auth = '' } = subscription.toJSON().keys ?? {};
  return { service: 'web', endpoint: subscription.endpoint, keys: { p256dh, auth } };
}

function bytesOf(base64url: string): Uint8Array<ArrayBuffer> {
  const binary = atob(base64url.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

/** Inline, from the installed app: a browser may fetch an icon's address past the service worker. */
async function heldIcon(): Promise<string | undefined> {
  try {
    const held = await caches.match(ICON_PATH, { ignoreSearch: true, ignoreVary: true });
    const bytes = held && new Uint8Array(await held.arrayBuffer());
    return bytes && `data:image/png;base64,${btoa(String.fromCharCode(...bytes))}`;
  } catch {
    return undefined;
  }
}
