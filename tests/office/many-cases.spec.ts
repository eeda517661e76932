import { writeFile } from 'node:fs/promises';
import { expectAccessible } from '../support/accessibility';
import { expect } from '../support/fixtures';
import { button } from '../support/resident-steps';
import { CENTRE } from '../support/samples';
import { test } from '../support/staff-town';

test('among many cases, a reference finds one, and a phone’s bar keeps its count short', async ({
  town,
  server,
}, info) => {
  const rows = Array.from(
    { length: 120 },
    (_, at) => `156-${at},Plot ${at},${CENTRE.lat},${CENTRE.lon}`,
  );
  const file = info.outputPath('history.csv');
  await writeFile(file, ['id,address,lat,lon', ...rows].join('\n'));
  await server.command('import', 'reports', file);

  const desk = await town.hire('Front desk', 'office_staff');
  const { page } = await desk.arrive({ viewport: { width: 390, height: 800 } });
  await expect(page.getByRole('link', { name: 'Cases 99+' })).toBeVisible();
  const found = page.getByRole('list', { name: 'Cases' }).getByRole('listitem');
  await page.getByRole('searchbox').fill(' 156-2 ');
  await expect(found).toHaveText([/Plot 2(?!\d)/]);
  await page.getByRole('searchbox').fill('plot 119');
  await expect(found).toHaveText([/Plot 119/]);
});

test('a bulk change offers those who may take the cases, and changes their category', async ({
  town,
}) => {
  const ids = [await town.report('Mill Lane', 0), await town.report('Quay Street', 2_000)];
  const zones = await town.admin.feed('town', 'zone');
  const harbour = zones.find(({ name }) => name === 'Harbour').id;
  for (const [name, limits] of Object.entries({
    'Road crew': { categoryIds: ['pothole'], zoneIds: [] },
    'Harbour crew': { categoryIds: [], zoneIds: [harbour] },
    'Town crew': undefined,
  })) {
    const { id: accountId } = await town.hire(name, 'field_worker');
    const role = { accountId, role: 'field_worker', organisationId: 'town-hall', limits };
    await town.admin.act('member.set-role', role);
  }
  const { page } = await (await town.hire('Front desk', 'office_staff')).arrive();
  const sheet = page.getByRole('dialog').last();
  await expect(page.getByRole('list', { name: 'Cases' }).getByRole('listitem')).toHaveCount(2);
  await button(page, 'Select').click();
  await button(page, 'Select all').click();
  await button(page, 'Change').click();
  const to = sheet.getByLabel('To', { exact: true });
  await expect(to.getByRole('option')).toHaveText([
    'Choose…',
    'Harbour crew (only 1 of the 2)',
    'Town crew',
    'Front desk',
    'Nobody',
  ]);

  await sheet.getByLabel('What to do').selectOption('Change category');
  await to.selectOption('Graffiti');
  await expectAccessible(page);
  await button(sheet, 'Apply').click();
  await expect
    .poll(() => Promise.all(ids.map(town.record)))
    .toMatchObject([{ categoryId: 'graffiti' }, { categoryId: 'graffiti' }]);
});

test('a caller who left no name cannot be looked up', async ({ town }) => {
  const { page } = await (await town.hire('Front desk', 'office_staff')).arrive();
  const sheet = page.getByRole('dialog').last();
  await button(page, 'Report for a caller').click();
  await sheet.getByLabel('Category').selectOption('Pothole');
  await button(sheet, 'Put a pin on the map').click();
  await sheet.getByLabel('Address or meeting point').fill('Quay Street');
  await button(sheet, 'Send report').click();
  await page.getByRole('link', { name: /Quay Street/ }).click();
  await expect(page.getByText('For a caller who left no name')).toBeVisible();
  await expect(button(page, 'Show who called')).toHaveCount(0);
});
