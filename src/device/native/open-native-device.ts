import { TextToSpeech } from '@capacitor-community/text-to-speech';
import { App } from '@capacitor/app';
import { BackgroundRunner } from '@capacitor/background-runner';
import { Browser } from '@capacitor/browser';
import { Capacitor } from '@capacitor/core';
import { Device as Phone } from '@capacitor/device';
import { Haptics } from '@capacitor/haptics';
import { LocalNotifications } from '@capacitor/local-notifications';
import { PushNotifications } from '@capacitor/push-notifications';
import { BackgroundGeolocation } from '@capgo/background-geolocation';
import { pagePlatform } from '../browser/page-platform';
import type { Device, Live } from '../device';
import { cell } from '../live';
import { CAPACITOR_GPS } from '../location/capacitor-gps';
import { openDevice } from '../open-device';
import { takeWithSystemCamera } from '../photos/native-camera';
import type { PagePlatform } from '../platform';
import { withBackground } from './background-gps';
import { RUNNER_LABEL, type ExchangeReply } from './handover';
import { nativeBattery } from './native-battery';
import type { NativeBuild, NativeSystem } from './native-build';
import { nativePushDriver } from './native-push';
import { followBackButton, followLinks } from './navigation';
import { withRunner, type Runner } from './runner-link';
import { speechWith, vibrateWith } from './web-view-gaps';

/** The app's files are on the phone, so there is no service worker, and releases come by the store. */
export function openNativeDevice(build: NativeBuild): Promise<Device> {
  const system: NativeSystem = Capacitor.getPlatform() === 'ios' ? 'ios' : 'android';
  const driver = nativePushDriver(PushNotifications, LocalNotifications, system, build);
  const isPermitted = async () => (await driver.permission()) === 'granted';
  const { signal } = new AbortController();
  const platform = withRunner(nativePlatform(system), runnerOf(build, isPermitted), signal);

  navigator.vibrate = vibrateWith(Haptics);
  if (!('speechSynthesis' in globalThis)) Object.assign(globalThis, speechWith(TextToSpeech));
  followLinks(build, system);
  if (system === 'android') followBackButton();

  return openDevice(platform, {
    camera: {
      prepare: async (file) => (await import('../photos/prepare-photo')).preparePhoto(file),
      takeNatively: takeWithSystemCamera,
    },
    gps: withBackground(CAPACITOR_GPS, BackgroundGeolocation, platform),
    battery: nativeBattery(Phone),
    push: async () => driver,
    release: cell(null),
  });
}

function nativePlatform(system: NativeSystem): PagePlatform {
  const page = pagePlatform();
  return {
    ...page,
    isVisible: system === 'android' ? whetherInSight() : page.isVisible,
    // The system's browser: an identity provider may refuse a web view, and rightly.
    leaveFor: (url) => void Browser.open({ url }),
    returnsToApp: true,
  };
}

/** On Android the activity knows best. On iOS this event also comes for each system prompt. */
function whetherInSight(): Live<boolean> {
  const isVisible = cell(!document.hidden);
  void App.addListener('appStateChange', ({ isActive }) => isVisible.set(isActive));
  return isVisible;
}

function runnerOf({ server }: NativeBuild, isPermitted: Runner['isPermitted']): Runner {
  return {
    server,
    isPermitted,
    async exchange(exchange) {
      const { json } = await BackgroundRunner.dispatchEvent<{ json: string }>({
        label: RUNNER_LABEL,
        event: 'exchange',
        details: { json: JSON.stringify(exchange) },
      });
      return JSON.parse(json) as ExchangeReply;
    },
    onPush: (listener) => void PushNotifications.addListener('pushNotificationReceived', listener),
  };
}
