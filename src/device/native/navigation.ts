/** The ways into a screen from outside the page, and Android's way back. */
import { App } from '@capacitor/app';
import { BackgroundRunner } from '@capacitor/background-runner';
import { Browser } from '@capacitor/browser';
import { LocalNotifications } from '@capacitor/local-notifications';
import { PushNotifications } from '@capacitor/push-notifications';
import { ownPath, screenOf } from './links';
import type { NativeBuild, NativeSystem } from './native-build';

/** The plugins keep what came before these listeners, so this also covers a cold start. */
export function followLinks(build: NativeBuild, system: NativeSystem): void {
  void App.addListener('appUrlOpen', ({ url }) => {
    const screen = screenOf(url, build);
    // Android's browser closes by itself.
    if (screen?.startsWith('/sign-in/') && system === 'ios') Browser.close().catch(() => undefined);
    open(screen);
  });
  void LocalNotifications.addListener('localNotificationActionPerformed', ({ notification }) =>
    open(notification.extra?.href),
  );
  void PushNotifications.addListener('pushNotificationActionPerformed', ({ notification }) =>
    open(notification.data?.href),
  );
  void BackgroundRunner.addListener('backgroundRunnerNotificationReceived', ({ actionTypeId }) =>
    open(actionTypeId),
  );
}

/** As in a browser: the topmost dialog first, then the history. At its end the app steps aside. */
export function followBackButton(): void {
  void App.addListener('backButton', ({ canGoBack }) => {
    const dialog =
      document.activeElement?.closest<HTMLDialogElement>('dialog[open]') ??
      [...document.querySelectorAll<HTMLDialogElement>('dialog[open]')].at(-1);

    if (dialog) {
      if (dialog.dispatchEvent(new Event('cancel', { cancelable: true }))) dialog.close();
    } else if (canGoBack) history.back();
    else void App.minimizeApp();
  });
}

function open(href: unknown): void {
  const path = ownPath(href);
  if (path) history.pushState(null, '', path);
}
