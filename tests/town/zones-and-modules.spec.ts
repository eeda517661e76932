import { offsetBy } from '../../src/domain/geo/position';
import { expectAccessible } from '../support/accessibility';
import { sampleContent } from '../support/alert-samples';
import { cutOut, drawPolygon } from '../support/area-steps';
import { DESK, expect, test as base, type Visitor } from '../support/fixtures';
import { button, link, signInByCode } from '../support/resident-steps';
import { CENTRE, rubbishAt, squareZone } from '../support/samples';
import { chooseFile, CLERK_EMAIL, goToStaffPage, routeInTable } from '../support/setup-steps';

const test = base.extend<{ admin: Visitor }>({
  admin: async ({ server, visit }, use) => {
    await server.start();
    const member = { email: CLERK_EMAIL, role: 'admin', organisationId: null };
    await server.operator.post('/api/members', member);
    const admin = await visit({ viewport: DESK });
    await admin.page.goto('/sign-in?next=/staff');
    await signInByCode(admin.page, server, CLERK_EMAIL);
    await use(admin);
  },
});

test('a drawn zone takes over the open cases that nobody has in hand', async ({
  admin: { page },
  server,
}) => {
  await server.operator.act('zones.import', { zones: [squareZone('Centre')] });
  await server.operator.act('organisation.save', { id: 'parks', name: 'Parks' });
  const resident = await server.signIn();
  await resident.report(rubbishAt(CENTRE));
  const begun = await resident.report(rubbishAt(offsetBy(CENTRE, 60, 0)));
  await server.operator.act('case.change-status', { caseId: begun.id, status: 'IN_PROGRESS' });
  const zones = () => server.guest.feed('town', 'zone');
  const sizeOf = async (name: string) =>
    (await zones()).find((zone) => zone.name === name)?.areaSquareMeters;

  await goToStaffPage(page, 'Zones');
  await expect(page.getByRole('list', { name: 'Zones' })).toContainText('Centre');
  await button(page, 'Draw a zone').click();
  await page.getByRole('dialog').getByLabel('Name').fill('The green');
  await drawPolygon(page, [
    [0.4, 0.3],
    [0.6, 0.3],
    [0.6, 0.7],
    [0.4, 0.7],
  ]);
  await expectAccessible(page);
  await button(page, 'Save').click();
  await expect(page.getByText('2 open cases name a zone that has changed.')).toBeVisible();
  const drawnSize = await sizeOf('The green');

  await page.getByRole('button', { name: /^The green/ }).click();
  await button(page, 'Reshape').click();
  await page.getByRole('dialog').getByLabel('Name').fill('The park');
  await cutOut(page, [
    [0.1, 0.2],
    [0.5, 0.2],
    [0.1, 0.5],
  ]);
  await button(page, 'Save').click();
  await expect.poll(async () => (await sizeOf('The park')) < drawnSize).toBe(true);

  await goToStaffPage(page, 'Routing');
  await button(page, 'Show as a table').click();
  await routeInTable(page, 'Everything in The park', 'Parks');
  await expect(page.getByText('1 open case would now go to another organisation.')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Review and re-route').click();
  await expect(page.getByRole('switch', { name: 'Also move 1 being worked on' })).not.toBeChecked();
  await button(page, 'Move 1 case').click();
  await expect(page.getByText('1 open case stays where staff have it')).toBeVisible();
  expect(await server.operator.feed('org-parks', 'case')).toMatchObject([
    { status: 'REPORTED', zoneName: 'The park' },
  ]);
});

test('the routing table says which columns it shows, and turns to the others', async ({
  admin: { page },
}) => {
  await page.goto('/staff/town/routing');
  const headings = page.getByRole('columnheader');
  await expect(page.getByText(/^Columns 1 to [6-9] of \d+$/)).toBeVisible();
  await expect(headings.last()).not.toBeInViewport();
  await expectAccessible(page);

  await button(page, 'More columns').click();
  await expect(page.getByText(/^Columns \d+ to (\d+) of \1$/)).toBeVisible();
  await expect(headings.last()).toBeInViewport({ ratio: 0.95 });
  await button(page, 'Earlier columns').click();
  await expect(page.getByText(/^Columns 1 to/)).toBeVisible();
});

test('a file without a projection asks for one, and lists what it skips', async ({
  admin: { page },
  server,
}) => {
  const ring = [
    [0, 0],
    [900, 0],
    [900, 900],
    [0, 0],
  ].map(([x, y]) => [690_000 + x!, 5_334_000 + y!]);
  const features = [
    { type: 'Polygon', coordinates: [ring] },
    { type: 'Point', coordinates: ring[0] },
  ].map((geometry) => ({
    type: 'Feature',
    geometry,
    properties: { name: 'Ward 1', alias: 'Altstadt' },
  }));
  const buffer = Buffer.from(JSON.stringify({ type: 'FeatureCollection', features }));

  await goToStaffPage(page, 'Zones');
  await button(page, 'Upload zones').click();
  await chooseFile(page, { name: 'wards.geojson', mimeType: 'application/geo+json', buffer });
  await expect(page.getByRole('alert')).toContainText('does not name its projection');
  await page.getByLabel('Projection').fill('EPSG:25832');
  await button(page, 'Read it again').click();
  await expect(page.getByText('1 zone found: Ward 1')).toBeVisible();
  await expect(page.getByText(/^Row 2: /)).toBeVisible();

  await page.getByLabel('Column with the names').selectOption('alias');
  await button(page, 'Read it again').click();
  await expect(page.getByText('1 zone found: Altstadt')).toBeVisible();
  await button(page, 'Add 1 zone').click();
  await expect(page.getByRole('list', { name: 'Zones' })).toContainText('Altstadt');
  const [{ bounds }] = await server.guest.feed('town', 'zone');
  expect(bounds.slice(0, 2)).toEqual([expect.closeTo(11.55, 1), expect.closeTo(48.13, 1)]);
});

test('a module that is off has no tab and no page, and a live alert keeps alerts on', async ({
  admin: { page },
  server,
  visit,
}) => {
  await server.operator.act('alert.send', sampleContent({ severity: 'minor' }));
  await goToStaffPage(page, 'Your town');
  await page.getByRole('link', { name: /^Modules/ }).click();
  await page.getByRole('switch', { name: 'Volunteering' }).click();
  await page.getByRole('switch', { name: 'Alerts' }).click();
  await button(page, 'Save and continue').click();
  await expect(page.getByText('An alert is still live.')).toBeVisible();
  await expectAccessible(page);

  const [{ id }] = await server.guest.feed('live', 'alert');
  await server.operator.act('alert.cancel', { id });
  await button(page, 'Save and continue').click();
  await button(page, 'Send a test email').click();
  await expect(page.getByRole('alert')).toContainText('must set SMTP_URL');
  const menu = page.getByRole('navigation', { name: 'Staff' });
  await expect(menu.getByRole('link', { name: /alerts|volunteer|call-out/i })).toHaveCount(0);

  const { page: resident, installed } = await visit();
  const scripts: string[] = [];
  resident.on('request', (request) => scripts.push(request.url()));
  await resident.goto('/me');
  await installed();
  const tabs = resident.getByRole('navigation', { name: 'Main' }).getByRole('link');
  await expect(tabs).toHaveText(['Nearby', 'Report', 'Me']);
  await expect.poll(() => scripts.join()).toContain('/case-wording');
  expect(scripts.join()).not.toMatch(/Overlay|Badge-|NameCourier|(alert|volunteer)-wording/);

  await server.operator.act('alerts.switch', { isOn: true });
  await link(resident, 'Alerts').click();
  await expect.poll(() => scripts.join()).toContain('/AlertOverlay');
});
