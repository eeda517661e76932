/** FCM or APNs, and the system's notifications. The runner judges what arrives (src/runner). */
import type { LocalNotificationsPlugin } from '@capacitor/local-notifications';
import type { PushNotificationsPlugin } from '@capacitor/push-notifications';
import { Refused } from '../../domain/refusals/refusal';
import type { PushDriver, PushPermission } from '../notifications/push-driver';
import { notificationId } from './handover';
import type { NativeBuild, NativeSystem } from './native-build';

/** Without a signal, iOS answers a registration neither way. */
const PATIENCE_MS = 20_000;

/** Android takes these from the channel. On iOS an unknown name is the usual sound. */
const LOUDNESS = {
  alarm: { sound: 'alarm.wav', interruptionLevel: 'timeSensitive' },
  notice: { sound: 'default', interruptionLevel: 'active' },
  quiet: { interruptionLevel: 'passive' },
} as const;

export function nativePushDriver(
  pushes: PushNotificationsPlugin,
  local: LocalNotificationsPlugin,
  system: NativeSystem,
  { hasFirebase }: Pick<NativeBuild, 'hasFirebase'>,
): PushDriver {
  const service = system === 'ios' ? 'apns' : 'fcm';
  const canRegister = system === 'ios' || hasFirebase;
  let token: string | undefined;

  async function clear(tag: string): Promise<void> {
    await local.removeDeliveredNotificationsById({ ids: [notificationId(tag)] });
    if (system !== 'ios') return;

    // There a push keeps the name that the server gave it. The list needs a registration.
    const delivered = await pushes.getDeliveredNotifications().catch(() => null);
    const notifications = delivered?.notifications.filter(({ data }) => data?.tag === tag) ?? [];
    if (notifications.length > 0) await pushes.removeDeliveredNotifications({ notifications });
  }

  return {
    permission: async () => permissionOf((await local.checkPermissions()).display),
    askPermission: async () => permissionOf((await local.requestPermissions()).display),
    async subscribe({ services }) {
      if (!canRegister || !services.includes(service)) throw new Refused('push_service_not_set_up');
      token = await register(pushes);
      return { service, token };
    },
    async unsubscribe() {
      if (canRegister) await pushes.unregister();
    },
    onChange(listener) {
      // Each registration repeats the token.
      void pushes.addListener('registration', ({ value }) => {
        if (token !== undefined && value !== token) listener();
      });
    },
    async show({ tag, title, body, href, loudness }) {
      const notification = {
        ...LOUDNESS[loudness],
        id: notificationId(tag),
        channelId: loudness,
        title,
        body,
        largeBody: body,
        threadIdentifier: tag,
        extra: { href },
        // Otherwise the plugin sends the person to Android's settings for exact alarms.
        isExactNotification: false,
      };
      await local.schedule({ notifications: [notification] });
    },
    clear,
  };
}

function permissionOf(state: string): PushPermission {
  return state === 'granted' || state === 'denied' ? state : 'prompt';
}

async function register(pushes: PushNotificationsPlugin): Promise<string> {
  const listening: Promise<{ remove(): Promise<void> }>[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    return await new Promise<string>((resolve, reject) => {
      timer = setTimeout(() => reject(new Error('The push service did not answer.')), PATIENCE_MS);
      listening.push(
        pushes.addListener('registration', ({ value }) => resolve(value)),
        pushes.addListener('registrationError', ({ error }) => reject(new Error(error))),
      );
      Promise.all(listening)
        .then(() => pushes.register())
        .catch(reject);
    });
  } finally {
    clearTimeout(timer);
    for (const each of listening) void each.then((handle) => handle.remove());
  }
}
