/** The web app as the native apps carry it, with its own origin and a stand-in for the bridge. */
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { buildNative } from '../scripts/native/build-native';
import { east, sampleContent } from './support/alert-samples';
import { acknowledge, cardOf } from './support/alert-town';
import { expect, test } from './support/fixtures';
import { APP_ORIGIN, openNativeShell } from './support/native-shell';
import { startOpenIdProvider } from './support/openid-provider';
import { button } from './support/resident-steps';
import { runnerSandbox } from './support/runner-sandbox';
import { CENTRE } from './support/samples';

test('a native app signs in, follows links, and warns out of sight', async ({
  browser,
  server,
}) => {
  test.slow();
  const appId = 'org.example.town';
  const provider = await startOpenIdProvider();
  Object.assign(server.env, provider.env, { NATIVE_APP_ID: appId });
  await server.start();

  const appDir = join(server.env.DATA_DIR, 'native');
  await buildNative({ server: server.url, appId, hasFirebase: false }, appDir);
  const runner = runnerSandbox(await readFile(join(appDir, 'runner.js'), 'utf8'));
  const { page, emit, callsOf, moveTo, faults, close } = await openNativeShell(
    browser,
    appDir,
    runner,
  );

  await test.step("signs in through the system's browser", async () => {
    provider.vouchFor({ sub: '1', name: 'Ann Lee' });
    await page.goto(`${APP_ORIGIN}/sign-in?next=/me`);
    await page.getByRole('button', { name: /^Continue with/ }).click();
    await expect.poll(() => callsOf('Browser.open')).toHaveLength(1);

    const returned = await fetch(await provider.visit(callsOf('Browser.open')[0].url));
    const url = /href="(.*?)"/.exec(await returned.text())![1].replaceAll('&amp;', '&');
    await emit('App.appUrlOpen', { url });
    await expect(page.getByText('Ann Lee').first()).toBeVisible();
    await expect.poll(() => runner.store.get('hereabouts.handover')).toContain('Ann Lee');
  });

  await test.step('asks for location with the app closed only after a tap', async () => {
    await emit('App.appUrlOpen', { url: `${server.url}/me/location` });
    await expect(page.getByText('even when the app is closed')).toBeVisible();
    expect(callsOf('CapacitorBackgroundRunner.requestPermissions')).toEqual([]);
    await button(page, 'Allow with the app closed').click();
    await expect(button(page, 'Open Settings')).toBeVisible();
    expect(callsOf('CapacitorBackgroundRunner.requestPermissions')).toHaveLength(1);
  });

  await test.step('goes back, and steps aside at the end', async () => {
    await emit('App.backButton', { canGoBack: true });
    await expect(page).toHaveURL(`${APP_ORIGIN}/me`);
    await emit('App.backButton', { canGoBack: false });
    await expect.poll(() => callsOf('App.minimizeApp')).toHaveLength(1);
  });

  const operator = await server.signIn('operator');
  await test.step('tracks only once there is an incident', async () => {
    expect(callsOf('BackgroundGeolocation.start')).toEqual([]);
    await operator.act('alert.send', sampleContent());
    await expect(cardOf(page)).toContainText('Leave by the north gate');
    await expect.poll(() => callsOf('Haptics.vibrate').length).toBeGreaterThan(0);
    await acknowledge(page);
    await expect.poll(() => callsOf('BackgroundGeolocation.start')).toHaveLength(1);

    await expect(async () => {
      await moveTo(east(3_000));
      expect(runner.store.get('hereabouts.heard')).toContain('needlessly');
    }).toPass();
  });

  await test.step('sounds the alarm channel on walking in out of sight', async () => {
    await emit('App.appStateChange', { isActive: false });
    await expect(async () => {
      await moveTo(CENTRE);
      expect(callsOf('LocalNotifications.schedule')).toHaveLength(1);
    }).toPass();
    const [notification] = callsOf('LocalNotifications.schedule')[0].notifications;
    expect(notification).toMatchObject({ channelId: 'alarm', title: 'Leave by the north gate' });

    await emit('App.appStateChange', { isActive: true });
    await emit('LocalNotifications.localNotificationActionPerformed', { notification });
    await expect(page).toHaveURL(APP_ORIGIN + notification.extra.href);
  });

  await test.step('stops tracking at the cancel', async () => {
    expect(callsOf('BackgroundGeolocation.stop')).toEqual([]);
    const [{ id }] = await operator.feed('live', 'alert');
    await operator.act('alert.cancel', { id });
    await expect.poll(() => callsOf('BackgroundGeolocation.stop')).toHaveLength(1);
  });

  await close();
  await provider.close();
  expect(faults).toEqual([]);
});
