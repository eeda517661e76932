import { readFile } from 'node:fs/promises';
import { entryId } from '../src/domain/actions/derived-id';
import { expectAccessible } from './support/accessibility';
import { expect } from './support/fixtures';
import { button } from './support/resident-steps';
import { CENTRE, reportAction } from './support/samples';
import { test } from './support/staff-town';

test('an admin finds who read a caller’s details, and exports it', async ({ server, town }) => {
  for (let count = 0; count < 40; count++) await town.admin.act('alerts.switch', { isOn: true });
  await town.admin.request('PUT', '/api/callers/call', { name: 'Cal Ler', contact: '01632 960' });
  await town.admin.push(reportAction('call', CENTRE, { isOnBehalf: true, address: 'Mill Road' }));
  const caseId = entryId(town.admin.id, 'call');

  const office = await (await town.hire('Olga Office', 'office_staff')).arrive();
  await office.page.goto(`/staff/cases/${caseId}`);
  await button(office.page, 'Show who called').click();
  await expect(office.page.getByText('Cal Ler')).toBeVisible();

  const ana = await town.hire('Ana Reis', 'admin', null);
  await server.operator.act('member.set-role', { accountId: ana.id, role: 'admin' });
  const admin = await ana.arrive();
  const { page } = admin;
  const entry = (text: string) => page.getByRole('listitem').filter({ hasText: text });
  const look = entry('Olga Office read the caller’s details of Rubbish, Mill Road');
  await page.getByRole('link', { name: 'Audit log' }).click();
  await expect(look).toBeVisible();
  await expectAccessible(page);

  await expect(entry('added the category Pothole')).toHaveCount(0);
  await button(page, 'Show older entries').click();
  await expect(entry('The command line added the category Pothole')).toBeVisible();

  await page.getByLabel('Changes or looks').selectOption('Looks');
  await page.getByLabel('Person').selectOption('Olga Office');
  await expect(entry('Olga Office copied the open and recent cases of Town hall')).toBeVisible();
  await expect(entry('Ana Reis')).toHaveCount(0);

  await look.getByRole('link', { name: 'Rubbish, Mill Road' }).click();
  await expect(button(page, 'Show who called')).toBeVisible();
  await page.goBack();
  await look.getByRole('button').click();
  await expect(button(page, 'Only about Rubbish, Mill Road')).toBeVisible();

  const [file] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Export as CSV').click(),
  ]);
  const csv = await readFile(await file.path(), 'utf8');
  expect(csv).toContain('"Olga Office","Look","Cases","Rubbish, Mill Road"');
  expect(csv).not.toContain('Ana Reis');

  await page.getByLabel('Period').selectOption('Last year');
  await button(page, 'Clear the filters').click();
  await expect(entry('Ana Reis exported')).toBeVisible();

  await admin.installed();
  await admin.goOffline();
  await page.reload();
  await expect(page.getByText('This needs a connection')).toBeVisible();
  await admin.goOnline();
  await expect(look).toBeVisible();
});
