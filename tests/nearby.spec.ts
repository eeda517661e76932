import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import sharp from 'sharp';
import { offsetBy } from '../src/domain/geo/position';
import { DESK, expect, test as base } from './support/fixtures';
import { osmFile } from './support/map-files';
import { CENTRE, plainPhoto, potholeAt, rubbishAt, squareZone } from './support/samples';
import type { Server } from './support/server-process';
import { signInByCode } from './support/resident-steps';
import { startTileServer, TILE_COLOUR } from './support/tile-server';

const MAIN_STREET = { light: { r: 252, g: 239, b: 192 }, dark: { r: 83, g: 83, b: 63 } };
const MARKUP = '<img src=x onerror="window.wasRun=true"><b>bold</b> {count}';

/** One main street from west to east, and three cases along it, oldest first. */
async function openTown(server: Server) {
  await server.start();
  const [west, east] = [offsetBy(CENTRE, -900, -60), offsetBy(CENTRE, 900, -20)];
  const streets = join(server.env.DATA_DIR, 'streets.osm.pbf');
  await writeFile(
    streets,
    osmFile({
      nodes: [
        [1, west.lat, west.lon],
        [2, east.lat, east.lon],
      ],
      ways: [[1, [1, 2], { highway: 'primary', name: 'High Street' }]],
    }),
  );
  expect(await server.command('import', 'osm', streets)).toMatchObject({ status: 0 });
  await server.operator.act('zones.import', { zones: [squareZone('Centre')] });

  const resident = await server.signIn();
  const at = (eastMeters: number) => offsetBy(CENTRE, eastMeters, 0);
  const fixed = await resident.report(rubbishAt(at(-200), { address: '1 West End' }));
  await resident.report(await potholeAt(at(0), { address: '2 São João Square' }));
  await resident.report(rubbishAt(at(200), { address: '3 East End', description: 'An old sofa' }));
  await server.operator.act('case.change-status', { caseId: fixed.id, status: 'CLOSED' });
  return { resident, at, fixedId: fixed.id as string };
}

const test = base.extend<{
  tiles: Awaited<ReturnType<typeof startTileServer>>['provider'];
  town: Awaited<ReturnType<typeof openTown>>;
}>({
  tiles: [
    async ({ server }, use) => {
      const { provider, url, http } = await startTileServer();
      Object.assign(server.env, { TILE_URL: url, TILE_ATTRIBUTION: '© Test Tiles' });
      await use(provider);
      http.close().closeAllConnections();
    },
    { auto: true },
  ],
  town: async ({ server }, use) => use(await openTown(server)),
});

const rows = (page: Page) => page.getByRole('list', { name: 'Cases nearby' }).getByRole('link');
const mapOf = (page: Page, name = 'Map of cases') => page.getByRole('region', { name });

async function pixelsOf(page: Page, { r, g, b }: typeof TILE_COLOUR, name?: string) {
  const data = await sharp(await mapOf(page, name).screenshot())
    .removeAlpha()
    .raw()
    .toBuffer();
  let count = 0;
  for (let at = 0; at < data.length; at += 3) {
    const apart = [r, g, b].map((value, channel) => Math.abs(value - data[at + channel]!));
    if (Math.max(...apart) <= 2) count += 1;
  }
  return count;
}

test('lists, filters and maps cases with no signal, after a reload', async ({ town, visit }) => {
  const visitor = await visit({ position: town.at(-300) });
  const { page } = visitor;
  await page.goto('/');
  await expect(rows(page)).toContainText(['3 East End', '2 São João Square', '1 West End']);
  await page.getByRole('button', { name: 'Map' }).click();
  await expect.poll(() => pixelsOf(page, TILE_COLOUR)).toBeGreaterThan(100_000);
  await page.getByRole('button', { name: 'List' }).click();
  await visitor.installed();

  await visitor.goOffline();
  await page.reload();
  await expect(page.getByText('3 cases, as saved on this device')).toBeVisible();
  await page.getByLabel('Order').selectOption('Nearest');
  await expect(rows(page)).toContainText(['100 m', '300 m', '500 m']);
  await page.getByLabel('Status').selectOption('Still open');
  await expect(rows(page)).toHaveText([/Pothole/, /3 East End/]);
  await page.getByLabel('Category').selectOption('Rubbish');
  await expect(rows(page)).toHaveText([/3 East End/]);
  await page.getByLabel('Search cases').fill('sao joao');
  await page.getByRole('button', { name: 'Show all cases' }).click();
  await page.getByLabel('Search cases').fill('sao joao');
  await expect(rows(page)).toHaveText([/Pothole/]);

  await rows(page).click();
  await expect(page.getByRole('definition').filter({ hasText: 'Town hall' })).toBeVisible();
  await page.getByRole('link', { name: 'Back' }).click();
  await expect(rows(page)).toHaveText([/Pothole/]);
  await page.getByRole('button', { name: 'Map' }).click();
  await expect.poll(() => pixelsOf(page, MAIN_STREET.light)).toBeGreaterThan(2_000);
});

test('draws the town’s own streets, light and dark, where tiles fail', async ({
  town,
  tiles,
  visit,
  server,
}) => {
  const { page } = await visit({ viewport: DESK });
  await page.goto(`/nearby/${town.fixedId}`);
  await expect.poll(() => pixelsOf(page, TILE_COLOUR, 'Where it is')).toBeGreaterThan(100_000);
  await expect(page.getByText('© Test Tiles · © OpenStreetMap contributors')).toBeVisible();
  expect(new Set(tiles.requests.map(({ referer }) => referer))).toEqual(
    new Set([`${server.url}/`]),
  );

  tiles.isDown = true;
  await page.goto('/nearby');
  await expect.poll(() => pixelsOf(page, MAIN_STREET.light)).toBeGreaterThan(5_000);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(() => pixelsOf(page, MAIN_STREET.dark)).toBeGreaterThan(5_000);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test('goes to the person only when asked, and can ask for no tile at all', async ({
  town,
  tiles,
  visit,
}) => {
  const { page } = await visit({ viewport: DESK, position: town.at(4_000) });
  const me = page.getByRole('img', { name: 'You are here' });
  await page.goto('/nearby');
  await page.getByLabel('Order').selectOption('Nearest');
  await expect(me).toBeAttached();
  await expect(me).not.toBeInViewport();
  await page.getByRole('button', { name: 'Show where I am' }).click();
  await expect(me).toBeInViewport();

  await page.goto('/me/map');
  await page.getByRole('switch', { name: 'Use it everywhere' }).click();
  tiles.requests.length = 0;
  await page.goto('/nearby');
  await expect.poll(() => pixelsOf(page, MAIN_STREET.light)).toBeGreaterThan(5_000);
  expect(tiles.requests).toEqual([]);
});

test('opens a cluster and a case by keyboard, and shows markup as text', async ({
  town,
  visit,
}) => {
  const photo = await plainPhoto();
  await town.resident.report(
    rubbishAt(town.at(8), { address: MARKUP, description: MARKUP, photo }),
  );
  const { page } = await visit({ viewport: DESK });
  await page.goto('/nearby');

  await mapOf(page).getByRole('button', { name: '2 cases. Zoom in' }).press('Enter');
  await mapOf(page)
    .getByRole('button', { name: `Rubbish, ${MARKUP}: Report Sent` })
    .press('Space');
  await page.getByRole('list', { name: 'Selected case' }).getByRole('link').press('Enter');

  await expect(page.getByRole('list', { name: 'Timeline' })).toBeVisible();
  await expect(page.getByText(MARKUP, { exact: true })).toHaveCount(3);
  await expect(page.locator('b, img[src=x]')).toHaveCount(0);
  expect(await page.evaluate(() => 'wasRun' in window)).toBe(false);
});

test('takes and remembers the vote of someone who did not report', async ({
  town,
  visit,
  server,
}) => {
  const { page } = await visit();
  const like = page.getByRole('button', { name: 'Like', exact: true });
  const totals = async () => (await server.operator.get(`/api/issues/${town.fixedId}/record`)).body;
  await page.goto(`/nearby/${town.fixedId}`);
  await page.getByRole('link', { name: 'Sign in to tell the town' }).click();
  await signInByCode(page, server, 'neighbour@example.org');

  await page.getByRole('button', { name: 'Dislike' }).click();
  await like.click();
  await expect.poll(totals).toMatchObject({ likes: 1, dislikes: 0 });
  await page.reload();
  await expect(like).toHaveAttribute('aria-pressed', 'true');

  await page.goto('/nearby/no-such-case');
  await expect(page.getByRole('heading', { name: 'This case cannot be shown' })).toBeVisible();
});

test('lets a visitor to the demo move their position and take a role', async ({
  server,
  visit,
}) => {
  await server.start('--demo');
  const { page } = await visit({ viewport: DESK });
  await page.goto('/');
  await page.getByLabel('Order').selectOption('Nearest');
  await expect(rows(page).first()).toContainText(/\d m\b/);
  const nearest = await rows(page).first().innerText();

  await page.getByRole('button', { name: 'Demo town Guest' }).click();
  const pin = page.getByRole('button', { name: 'Simulated position' });
  const { x } = (await pin.boundingBox())!;
  await pin.press('Shift+ArrowRight');
  await expect.poll(async () => Math.round((await pin.boundingBox())!.x - x)).toBe(40);
  await mapOf(page, 'Simulated position').click({ position: { x: 30, y: 60 } });
  await page.getByRole('dialog').getByRole('button', { name: 'Close' }).click();
  await expect(rows(page).first()).not.toHaveText(nearest, { useInnerText: true });

  await page.getByRole('button', { name: 'Demo town' }).click();
  await page.getByRole('button', { name: 'Office staff' }).click();
  await expect(page.getByRole('navigation', { name: 'Staff' })).toBeVisible();
  await page.getByRole('button', { name: 'Demo town' }).click();
  await page.getByRole('button', { name: 'Guest' }).click();
  await expect(rows(page).first()).toBeVisible();
});
