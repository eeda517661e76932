import { extname, join } from 'node:path';
import type { Browser } from '@playwright/test';
import type { Position } from '../../src/domain/geo/position';
import { PHONE } from './fixtures';
import type { RunnerSandbox } from './runner-sandbox';

export const APP_ORIGIN = 'https://localhost';

/** What each plugin answers. A `null` is a method that keeps its callback. */
const PLUGINS = {
  App: { minimizeApp: {} },
  BackgroundGeolocation: {
    start: null,
    stop: {},
    checkPermissions: { backgroundLocation: 'prompt' },
  },
  Browser: { open: {} },
  CapacitorBackgroundRunner: { dispatchEvent: {}, requestPermissions: {} },
  Device: { getBatteryInfo: { batteryLevel: 0.8, isCharging: false } },
  Geolocation: { watchPosition: null, clearWatch: {}, checkPermissions: { location: 'granted' } },
  Haptics: { vibrate: {} },
  LocalNotifications: {
    checkPermissions: { display: 'granted' },
    schedule: {},
    removeDeliveredNotificationsById: {},
  },
  PushNotifications: {},
};

/** Chromium in the place of Android's web view: the app's files by the origin, and its bridge. */
export async function openNativeShell(browser: Browser, appDir: string, runner: RunnerSandbox) {
  const context = await browser.newContext({
    viewport: PHONE,
    permissions: ['local-network-access'],
  });
  const page = await context.newPage();
  const calls: { name: string; options }[] = [];
  const faults: unknown[] = [];
  page.on('pageerror', (error) => faults.push(error));

  await context.route(`${APP_ORIGIN}/**`, (route) => {
    const { pathname } = new URL(route.request().url());
    if (/^\/(api|sync|media)\/|^\/sw\.js/.test(pathname))
      faults.push(`Asked the phone for ${pathname}`);
    return route.fulfill({ path: join(appDir, extname(pathname) ? pathname : 'index.html') });
  });
  await page.exposeFunction('callNative', (plugin, method, options) => {
    calls.push({ name: `${plugin}.${method}`, options });
    return method === 'dispatchEvent'
      ? runner.dispatch(options.event, options.details)
      : PLUGINS[plugin][method];
  });
  await page.addInitScript(installBridge, PLUGINS);

  /** Calls the callbacks that were given to a method, or to `addListener` for an event. */
  const emit = (name: string, data: object) =>
    page.evaluate((both) => globalThis.emitNative(...both), [name, data]);

  return {
    page,
    faults,
    emit,
    callsOf: (name: string) =>
      calls.filter((call) => call.name === name).map(({ options }) => options),
    moveTo: ({ lat, lon }: Position) =>
      emit('BackgroundGeolocation.start', {
        latitude: lat,
        longitude: lon,
        accuracy: 5,
        time: Date.now(),
      }),
    close: () => context.close(),
  };
}

function installBridge(plugins): void {
  const callbacks = [];
  const PluginHeaders = Object.entries(plugins).map(([name, methods]) => ({
    name,
    methods: Object.entries({ ...methods, addListener: null, removeListener: null }).map(
      ([method, answer]) => ({ name: method, rtype: answer ? 'promise' : 'callback' }),
    ),
  }));

  Object.assign(globalThis, {
    androidBridge: {},
    emitNative: (name, data) =>
      callbacks.forEach((each) => each.name === name && each.callback(data)),
    Capacitor: {
      PluginHeaders,
      isNativePlatform: () => true,
      nativePromise: (...call) => globalThis.callNative(...call),
      nativeCallback(plugin, method, options, callback) {
        void globalThis.callNative(plugin, method, options);
        return String(
          callbacks.push({ name: `${plugin}.${options?.eventName ?? method}`, callback }),
        );
      },
    },
  });
}
