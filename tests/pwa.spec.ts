import { once } from 'node:events';
import { createServer } from 'node:http';
import type { Page } from '@playwright/test';
import { expect, test } from './support/fixtures';
import { copyOfApp } from './support/releases';
import {
  button,
  chooseCategory,
  link,
  myReports,
  reportWithoutPhoto,
  signInByCode,
  takePhoto,
} from './support/resident-steps';
import { CENTRE, plainPhoto, rubbishAt } from './support/samples';
import type { Server } from './support/server-process';

const nearbyCases = (page: Page) =>
  page.getByRole('list', { name: 'Cases nearby' }).getByRole('listitem');
const casesOf = async (server: Server) =>
  (
    await server.guest.get(
      `/api/issues/nearby?latitude=${CENTRE.lat}&longitude=${CENTRE.lon}&radius=500`,
    )
  ).body;

async function signIn(page: Page, server: Server) {
  await page.goto('/sign-in');
  await signInByCode(page, server, 'resident@example.org');
}

test('installs, and then opens every screen with no network', async ({ server, visit }) => {
  await server.start();
  await (await server.signIn()).report(rubbishAt());
  const { page, context, installed, goOffline } = await visit();
  await page.goto('/');
  await expect(nearbyCases(page)).toHaveCount(1);
  await installed();
  await signIn(page, server);

  const devTools = await context.newCDPSession(page);
  const { installabilityErrors } = await devTools.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);

  await devTools.send('Network.clearBrowserCache');
  await goOffline();
  const missing: string[] = [];
  page.on('requestfailed', (request) => {
    const isOurs = request.url().includes('/assets/');
    if (isOurs && !request.failure()?.errorText.includes('ABORTED')) missing.push(request.url());
  });
  for (const path of ['/report', '/me', '/me/reports', '/me/notices', '/me/map', '/staff', '/']) {
    await page.goto(path);
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  }
  await nearbyCases(page).getByRole('link').click();
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Rubbish' }).first()).toBeVisible();
  expect(missing).toEqual([]);
});

test('an update waits for the person, keeps a draft, and breaks no other tab', async ({
  server,
  visit,
}) => {
  const app = await copyOfApp();
  server.env.APP_DIR = app.folder;
  await server.start();
  const { page, context, installed } = await visit({ position: CENTRE });
  await page.goto('/');
  await installed();
  const otherTab = await context.newPage();
  await otherTab.goto('/');

  await chooseCategory(page, 'Rubbish');
  await button(page, 'Confirm location').click();
  await takePhoto(page);
  await button(page, 'Continue').click();
  await app.releaseAgain();
  await page.evaluate(async () => void (await navigator.serviceWorker.ready).update());
  await expect(page.getByText('A new version is ready')).toBeVisible();
  await expect(page.locator('html[data-next]')).toHaveCount(0);

  await page.getByLabel('Description').fill('Written a moment before');
  await button(page, 'Update').click();
  await expect(page.locator('html[data-next]')).toHaveCount(1);
  await expect(page.getByLabel('Description')).toHaveValue('Written a moment before');
  await expect(page.locator('main img[src^="blob:"]')).toBeVisible();

  await (await context.newCDPSession(otherTab)).send('Network.clearBrowserCache');
  await link(otherTab, 'Me').click();
  await expect(otherTab.getByRole('heading', { name: 'Me', exact: true })).toBeVisible();
  await expect(otherTab.locator('html[data-next]')).toHaveCount(0);
  await button(otherTab, 'Update').click();
  await expect(otherTab.locator('html[data-next]')).toHaveCount(1);
  await app.remove();
});

test('Background Sync sends a report and its photo with the page closed', async ({
  server,
  visit,
}) => {
  await server.start();
  const { page, context, installed, goOffline, goOnline } = await visit({ position: CENTRE });
  await context.grantPermissions(['background-sync']);
  await signIn(page, server);
  await installed();
  await goOffline();

  await chooseCategory(page, 'Pothole');
  await button(page, 'Confirm location').click();
  await takePhoto(page);
  await button(page, 'Continue').click();
  await button(page, 'Send report').click();
  await expect
    .poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).sync.getTags()))
    .toEqual(['outbox']);

  // A page of the same origin that is not the app, from which to reach the worker.
  await page.goto('/icons/icon.svg');
  const devTools = await context.newCDPSession(page);
  const registered = new Promise((resolve) =>
    devTools.on(
      'ServiceWorker.workerRegistrationUpdated',
      ({ registrations: [first] }) => first && resolve(first.registrationId),
    ),
  );
  await devTools.send('ServiceWorker.enable');
  const registrationId = await registered;
  expect(await casesOf(server)).toEqual([]);

  // The browser would fire this by itself, but minutes later.
  await goOnline();
  await devTools.send('ServiceWorker.dispatchSyncEvent', {
    origin: server.url,
    registrationId,
    tag: 'outbox',
    lastChance: false,
  });
  // A pothole is accepted only once its photo has arrived.
  await expect.poll(() => casesOf(server)).toMatchObject([{ report_count: 1 }]);
});

test('keeps the tiles that were viewed, and nothing from the town’s server', async ({
  server,
  visit,
}) => {
  const tile = await plainPhoto();
  const provider = createServer((_request, reply) =>
    reply
      .writeHead(200, {
        'content-type': 'image/jpeg',
        'access-control-allow-origin': '*',
        'cache-control': 'no-store',
      })
      .end(tile),
  );
  await once(provider.listen(0, '127.0.0.1'), 'listening');
  const tileUrl = `http://127.0.0.1:${provider.address().port}/1/2/3.jpg`;
  await server.start();
  await (await server.signIn()).report(rubbishAt(CENTRE, { photo: tile }));

  const { page, installed, goOffline } = await visit();
  await signIn(page, server);
  await installed();
  const widthOfTile = () =>
    page.evaluate(async (src) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      return image.naturalWidth;
    }, tileUrl);
  const cachedUrls = () =>
    page.evaluate(async () => {
      const all = (await caches.keys()).map(async (name) => (await caches.open(name)).keys());
      return (await Promise.all(all)).flat().map(({ url }) => url);
    });

  await page.goto('/');
  await expect(nearbyCases(page).locator('img')).toBeVisible();
  await widthOfTile();
  await expect.poll(cachedUrls).toContain(tileUrl);
  expect((await cachedUrls()).filter((url) => /\/(api|sync|media)\//.test(url))).toEqual([]);

  provider.close();
  await goOffline();
  await page.reload();
  expect(await widthOfTile()).toBe(320);
});

for (const origin of ['a secure', 'a plain-http']) {
  test(`two tabs on ${origin} origin both stay right`, async ({ server, visit }) => {
    await server.start();
    const { page, context, goOffline, goOnline } = await visit({ position: CENTRE });
    if (origin === 'a plain-http') {
      await context.addInitScript(() => {
        for (const name of ['locks', 'serviceWorker', 'storage'])
          Reflect.deleteProperty(Navigator.prototype, name);
        for (const name of ['subtle', 'randomUUID']) Reflect.deleteProperty(Crypto.prototype, name);
      });
    }
    const otherTab = await context.newPage();
    await otherTab.goto('/me/reports');
    await signIn(page, server);
    await reportWithoutPhoto(page, 'Rubbish');
    await expect(myReports(otherTab)).toHaveText([/Report Sent/]);

    await goOffline();
    await link(page, 'Nearby').click();
    await reportWithoutPhoto(page, 'Graffiti');
    await expect(myReports(otherTab)).toHaveText([/Pending Upload/, /Report Sent/]);
    await goOnline();
    await expect(myReports(otherTab)).toHaveText([/Report Sent/, /Report Sent/]);
    expect(await casesOf(server)).toMatchObject([{ report_count: 1 }, { report_count: 1 }]);
  });
}
