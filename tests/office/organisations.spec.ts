import { readFile } from 'node:fs/promises';
import { offsetBy } from '../../src/domain/geo/position';
import { expectAccessible } from '../support/accessibility';
import { pdfSaying } from '../support/documents';
import { expect } from '../support/fixtures';
import { button, chooseCategory, link, signInByCode } from '../support/resident-steps';
import { CENTRE, squareZone } from '../support/samples';
import { test } from '../support/staff-town';

test('a contractor applies, is declined, applies again and is verified', async ({
  town,
  server,
  visit,
}) => {
  const admin = (await (await town.hire('Town clerk', 'admin', null)).arrive()).page;
  const { page } = await visit();
  const pdf = pdfSaying('Registered as number 7');
  const choose = (buffer: Buffer) =>
    page
      .locator('input[type=file]')
      .setInputFiles({ name: 'register.pdf', mimeType: 'application/pdf', buffer });
  const sheet = admin.getByRole('dialog');
  const open = () => admin.getByRole('list', { name: 'Applications' }).getByRole('button').click();
  await link(admin, 'Organisations').click();

  await page.goto('/me');
  await page.getByRole('link', { name: /^Apply as an organisation/ }).click();
  await expect(page.getByRole('heading', { name: 'Work with the town' })).toBeVisible();
  await link(page, 'Sign in').click();
  await signInByCode(page, server, 'paving@example.org');
  await page.getByLabel('Name of the organisation').fill('Quick Paving');
  await page.getByLabel('What it does').fill('We mend pavements.');
  await choose(Buffer.from('Not what its name says'));
  await expect(page.getByRole('alert')).toContainText('neither a PDF nor a photo');
  await choose(pdf);
  await expect(page.getByText('register.pdf')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Send the application').click();
  await expect(page.getByRole('region', { name: 'Quick Paving' })).toContainText('Waiting');

  await open();
  await expect(sheet).toContainText('paving@example.org');
  const [download] = await Promise.all([
    admin.waitForEvent('download'),
    button(sheet, 'Download the PDF').click(),
  ]);
  expect(await readFile(await download.path())).toEqual(pdf);
  await expectAccessible(admin);
  await button(sheet, 'Decline').click();
  await sheet.getByLabel('Reason').fill('It is not signed.');
  await button(sheet, 'Decline').click();

  await expect(page.getByText('It is not signed.')).toBeVisible();
  await button(page, 'Apply again').click();
  await choose(pdf);
  await expect(page.getByText('register.pdf')).toBeVisible();
  await button(page, 'Send the application').click();

  await open();
  await button(sheet, 'Verify').click();
  await sheet.getByLabel('The applicant’s role').selectOption('Field worker');
  await button(sheet, 'Verify').click();
  await expect(admin.getByRole('list', { name: 'Organisations' })).toContainText('Verified');
  await link(page, 'Open the staff area').click();
  await expect(page).toHaveURL(/staff\/jobs/);
});

test('a community shares a category and its totals, until the neighbour leaves', async ({
  town,
  visit,
}) => {
  const easton = offsetBy(CENTRE, 5_000, 0);
  const zones = [squareZone('Easton', easton)];
  await town.admin.act('town.name', { name: 'Midham' });
  await town.admin.act('organisation.save', { id: 'easton', name: 'Easton', kind: 'municipality' });
  await town.admin.act('zones.import', { zones, organisationId: 'easton' });
  await town.report('Mill Lane', 0);

  const admin = (await (await town.hire('Town clerk', 'admin', null)).arrive()).page;
  await link(admin, 'Organisations').click();
  await button(admin, 'Form a community').click();
  await admin.getByRole('textbox', { name: 'Name' }).fill('The Valley');
  for (const name of ['Midham', 'Easton']) await button(admin, name).click();
  await button(admin, 'Save').click();
  await button(admin, 'Give a category an owner').click();
  await admin.getByLabel('Category', { exact: true }).selectOption('graffiti');
  await admin.getByLabel('Belongs to').selectOption('The Valley (community)');
  await button(admin, 'Save').click();
  await expect(admin.getByRole('list', { name: /with an owner/ })).toContainText('The Valley');
  await expectAccessible(admin);

  const resident = (await visit({ position: easton, colorScheme: 'dark' })).page;
  await resident.goto('/report');
  await expect(resident.getByText('Only in Midham, Easton')).toBeVisible();
  await chooseCategory(resident, 'Only in Midham, Easton');
  await expect(button(resident, 'Confirm location')).toBeEnabled();

  const { page } = await (await town.hire('Easton desk', 'office_staff', 'easton')).arrive();
  await link(page, 'Dashboard').click();
  await button(page, 'The Valley').click();
  const table = page.getByRole('table', { name: 'Opened and fixed' });
  await expect(table.getByRole('row', { name: /Midham/ }).getByRole('cell')).toHaveText([
    '1',
    '0',
    '1',
  ]);
  await expectAccessible(page);
  await button(page, 'Leave the community').click();
  await button(page, 'Leave').click();
  await expect(button(page, 'Our cases')).toBeHidden();

  await expect(resident.getByRole('alert')).toContainText('can be reported only in Midham.');
  await expect(button(resident, 'Confirm location')).toBeDisabled();
});
