import { isSubscriptionBehind, updateSubscription } from '../../device/notifications/subscription';
import { driverOver } from '../../device/notifications/web-driver';
import type { Platform } from '../../device/platform';
import { t } from '../../domain/language/translate';
import type { LocalNotification, PushPayload } from '../../domain/push/push';
import type { WorkerScope } from './scope';

/** Words the pushes of one subject. It may read what the device holds, and asks for nothing. */
export interface PushReader {
  subject: string;
  read(platform: Platform, payload: PushPayload): Promise<LocalNotification>;
}

export function hearPushes(
  scope: WorkerScope,
  platform: Platform,
  readers: readonly PushReader[],
): void {
  const driver = driverOver(scope.registration);

  /** A browser withdraws the subscription of a worker that leaves a push without a notification. */
  async function show(text: string | undefined): Promise<void> {
    try {
      const payload = JSON.parse(text ?? '') as PushPayload;
      const reader = readers.find(({ subject }) => subject === payload.subject);
      await driver.show(reader ? await reader.read(platform, payload) : unreadable());
    } catch (error) {
      platform.reportFault(error);
      await driver.show(unreadable());
    }
  }

  /** A push shows that there is a signal again, which a sign-out may have lacked. */
  async function catchUp(): Promise<void> {
    if (await isSubscriptionBehind(platform)) await updateSubscription(platform, driver);
  }

  scope.addEventListener('push', (event) => {
    event.waitUntil(show(event.data?.text?.()).then(catchUp).catch(platform.reportFault));
  });
  scope.addEventListener('pushsubscriptionchange', (event) => {
    event.waitUntil(updateSubscription(platform, driver).catch(platform.reportFault));
  });
  scope.addEventListener('notificationclick', (event) => {
    event.notification?.close();
    event.waitUntil(openApp(scope, event.notification?.data?.href ?? '/'));
  });
}

function unreadable(): LocalNotification {
  return {
    tag: 'unreadable',
    title: t('News from your town'),
    body: t('Open the app to read it.'),
    href: '/',
    loudness: 'notice',
  };
}

/** An open page moves there by itself: a reload would lose what is typed, and stop its GPS. */
async function openApp({ clients }: WorkerScope, href: string): Promise<void> {
  const [latest] = await clients.matchAll({ type: 'window' });
  if (!latest) return void (await clients.openWindow(href));

  latest.postMessage({ type: 'open', href });
  await latest.focus();
}
