import { writeFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { expectAccessible } from './support/accessibility';
import { DESK, expect, test as base, type Visitor } from './support/fixtures';
import { chooseImportFile, finishImport, importFile, mapInImport } from './support/import-steps';
import { signInByCode } from './support/resident-steps';
import { CENTRE, squareZone } from './support/samples';
import { SMALL_MAP } from './support/small-map';

const test = base.extend<{ admin: Visitor }>({
  admin: async ({ server, visit }, use) => {
    await server.start();
    const email = 'admin@example.org';
    await server.operator.post('/api/members', { email, role: 'admin', organisationId: null });
    const admin = await visit({ viewport: DESK });
    await admin.page.goto('/sign-in?next=/staff');
    await signInByCode(admin.page, server, email);
    await use(admin);
  },
});

const at = (step: number) => `${CENTRE.lat + step / 1000};${CENTRE.lon}`.replaceAll('.', ',');

const HISTORY = [
  'Requests, first half of 2021',
  '',
  'Ref;Type;Status;Date;Latitude;Longitude;What is wrong;Reporter',
  `R-1;Bulky items;Waiting;03/04/2021;${at(0)};A sofa on the corner;Ana Silva`,
  `R-2;Pothole;Fixed;05/04/2021;${at(1)};Deep, by the school;Rui Costa`,
  'R-3;Pothole;Fixed;06/04/2021;;;Nobody knows where;',
].join('\r\n');

test("a clerk brings in the old system's reports, and the command finds them there", async ({
  admin,
  server,
}, info) => {
  const { page } = admin;
  await chooseImportFile(page, 'reports', { name: 'history.csv', text: HISTORY });
  await expect(page.getByRole('alert')).toContainText('could have the day or the month first');
  await expect(page.getByLabel('Latitude or northing').locator(':checked')).toHaveText('Automatic');
  await page.getByLabel('Dates', { exact: true }).selectOption('day-first');

  await expect(page.getByRole('row', { name: '6 Its coordinates are missing.' })).toBeVisible();
  await mapInImport(page, 'Columns', { Description: 'What is wrong' });
  await mapInImport(page, 'Categories', { 'Bulky items (1)': 'Rubbish' });
  await mapInImport(page, 'Statuses', { 'Waiting (1)': 'Work Started' });
  await expect(
    page.getByRole('row', { name: /R-1 Apr 3.* Rubbish Work Started A sofa/ }),
  ).toBeVisible();
  await mapInImport(page, 'Times', { 'The file’s time zone': 'Asia/Tokyo' });
  await expectAccessible(page);

  await admin.goOffline();
  await page.getByRole('button', { name: 'Import 2 reports' }).click();
  await expect(page.getByRole('alert')).toContainText('Start it again to carry on.');
  await expect(page.getByRole('progressbar', { name: '0 of 2' })).toBeVisible();
  await admin.goOnline();
  expect(await finishImport(page)).toContain('2 added');

  const nearby = await server.guest.get(
    `/api/issues/nearby?latitude=${CENTRE.lat}&longitude=${CENTRE.lon}`,
  );
  expect(nearby.body).toMatchObject([
    { status: 'IN_PROGRESS', description: 'A sofa on the corner' },
  ]);

  expect((await server.operator.get('/api/imports/cases?reference=R-1')).body).toMatchObject([
    { createdAt: Date.parse('2021-04-03T00:00+09:00') },
  ]);

  await page.getByLabel('Its reference in the earlier system').fill('r-2');
  await page.getByRole('button', { name: 'Find' }).click();
  await page.getByRole('link', { name: /Pothole/ }).click();
  await expect(page.getByText('Deep, by the school').first()).toBeVisible();

  const file = info.outputPath('history.csv');
  await writeFile(file, HISTORY);
  const { stdout } = await server.command('import', 'reports', file, '--date-order', 'day-first');
  expect(stdout).toContain('Imported 0 reports (0 updated, 2 already here).');
});

test('a file with addresses alone is placed on the town’s streets, here and by the command', async ({
  admin: { page },
  server,
}, info) => {
  const text = [
    'Type;Date;Address',
    'Pothole;2021-04-13;12 Mill Ln',
    'Pothole;2021-04-14;Short Close',
    'Pothole;2021-04-15;3 High Street',
  ].join('\n');
  const file = info.outputPath('addresses.csv');
  await writeFile(file, text);
  expect((await server.command('import', 'reports', file)).stderr).toContain('no streets yet');
  const streets = new Blob([gzipSync(JSON.stringify(SMALL_MAP))]);
  const bytes = { 'content-type': 'application/octet-stream' };
  await server.operator.request('PUT', '/media/basemap', streets, bytes);

  await chooseImportFile(page, 'reports', file);
  await expect(page.getByText('2 rows were placed by address.')).toBeVisible();
  await expect(page.getByRole('row', { name: /^4 .* more than one High Street/ })).toBeVisible();
  await expectAccessible(page);
  expect(await finishImport(page)).toContain('2 added');

  const { stdout } = await server.command('import', 'reports', file);
  expect(stdout).toContain('2 rows were placed by address.');
  expect(stdout).toContain('Skipped row 4: "3 High Street" could not be placed.');
  expect(stdout).toContain('Imported 0 reports (0 updated, 2 already here).');
});

test('places become a layer, which a copy of the file adds to and an admin removes', async ({
  admin: { page },
  server,
}) => {
  const text = `Name;Lat;Lon\nQuay 1;${at(0)}\nQuay 2;${at(1)}`;
  expect(await importFile(page, 'places', { name: 'street-lights.csv', text })).toContain(
    '2 added',
  );
  await expect(page.getByRole('button', { name: 'Street lights 2 places' })).toBeVisible();

  const longer = { name: 'export (2).csv', text: `${text}\nQuay 3;${at(2)}` };
  expect(await importFile(page, 'places', longer)).toContain('1 added, 0 updated, 2 already here');
  await expect(page.getByRole('button', { name: 'Street lights 3 places' })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Street lights' }).click();
  await page.getByRole('button', { name: 'Remove this layer' }).click();
  await page.getByRole('button', { name: 'Remove', exact: true }).click();
  await expect(page.getByText('No places have been imported yet.')).toBeVisible();
  expect(await server.guest.feed('town', 'place-chunk')).toEqual([]);
});

test('the command warns of rows outside the town, and leaves them out when asked', async ({
  server,
}, info) => {
  await server.start();
  await server.operator.act('zones.import', { zones: [squareZone('Centre', CENTRE)] });
  const file = info.outputPath('rows.csv');
  await writeFile(file, `Name;Lat;Lon\nQuay;${at(0)}\nFar away;-30,03;-51,22`);

  for (const kind of ['reports', 'places']) {
    const { stdout: checked } = await server.command('import', kind, file, '--dry-run');
    expect(checked).toMatch(/Row 3 lies outside the town\..*--skip-outside/);
    expect(checked).toContain(`Would import 2 ${kind}`);
    const { stdout: imported } = await server.command('import', kind, file, '--skip-outside');
    expect(imported).toContain('Skipped 1 row outside the town.');
    expect(imported).toContain('Imported 1 ');
  }
});
