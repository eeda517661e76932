import type { LocalNotification } from '../../domain/push/push';
import type { Refusal } from '../../domain/refusals/refusal';
import { loadChunk } from '../browser/load-chunk';
import type { Live } from '../device';
import { cell, derived, isSameJson, whileWatched } from '../live';
import type { PagePlatform } from '../platform';
import { persevere } from '../sync/persevere';
import type { PushDriver, PushPermission } from './push-driver';

export type NotificationState = 'unsupported' | 'off' | 'on' | 'denied';

export interface NotificationStatus {
  state: NotificationState;
  permission: PushPermission;
  /** Whether the server has this device's present address and sign-in. */
  isSubscribed: boolean;
  /** Why the last try to tell the server failed. More tries follow by themselves. */
  setback: Refusal | null;
}

export interface NotificationControls {
  /** Call it straight from a tap. Without a signal it resolves, and subscribes later. */
  enable(): Promise<void>;
  disable(): Promise<void>;
  /** Has the server push to this device alone. */
  sendTest(): Promise<void>;
  /** Does nothing unless notifications are on. */
  show(notification: LocalNotification): Promise<void>;
  clear(tag: string): Promise<void>;
}

export interface Notifications extends NotificationControls {
  /** `unsupported` until it is known. */
  state: Live<NotificationState>;
  /** `null` until it is known. */
  status: Live<NotificationStatus | null>;
}

/** Every device loads the code after startup, so that showing a notification asks for nothing. */
export function openNotifications(
  platform: PagePlatform,
  loadDriver: () => Promise<PushDriver>,
  account: Live<unknown>,
  signal: AbortSignal,
): Notifications {
  const known = cell<NotificationStatus | null>(null, isSameJson);
  let controls: NotificationControls | undefined;
  let onLoaded: (controls: NotificationControls) => void;
  const loaded = new Promise<NotificationControls>((resolve) => (onLoaded = resolve));

  const load = persevere(platform, signal, async () => {
    const [{ runNotifications }, driver] = await Promise.all([
      loadChunk(import('./run-notifications')),
      loadDriver(),
    ]);
    controls ??= await runNotifications({ platform, driver, account, status: known, signal });
    onLoaded(controls);
    return true;
  });
  void platform.afterStartup.then(load);

  const status = whileWatched(known, () => {
    void load();
    return () => undefined;
  });
  return {
    status,
    state: derived(
      [status],
      () => [status.get()],
      ([now]) => now?.state ?? 'unsupported',
    ),
    enable: async () => (await loaded).enable(),
    disable: async () => (await loaded).disable(),
    sendTest: async () => (await loaded).sendTest(),
    show: async (notification) => (await loaded).show(notification),
    clear: async (tag) => (await loaded).clear(tag),
  };
}
