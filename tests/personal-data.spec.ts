import { readFile } from 'node:fs/promises';
import { strFromU8, unzipSync } from 'fflate';
import { expectAccessible } from './support/accessibility';
import { expect } from './support/fixtures';
import { deleteForGood, deleteOwnAccount } from './support/personal-data-steps';
import { button, chooseCategory, link, signInByCode, takePhoto } from './support/resident-steps';
import { CENTRE } from './support/samples';
import { test } from './support/staff-town';
import { everythingStored } from './support/store-search';

test('a resident downloads their data and deletes their account, and their case stays', async ({
  town,
  visit,
  server,
}) => {
  const zelda = await visit({ position: CENTRE });
  const { page } = zelda;
  await page.goto('/me/data');
  await link(page, 'Sign in').click();
  await signInByCode(page, server, 'zelda@example.org');
  await chooseCategory(page, 'Rubbish');
  await button(page, 'Confirm location').click();
  await takePhoto(page);
  await button(page, 'Continue').click();
  await page.getByLabel('Description').fill('Outside Zelda’s door');
  await button(page, 'Send report').click();
  const cases = () => town.admin.feed('org-town-hall', 'case');
  await expect.poll(cases).toHaveLength(1);

  await page.goto('/me/data');
  await zelda.installed();
  await zelda.goOffline();
  await button(page, 'Download my data').click();
  await expect(page.getByRole('alert')).toBeVisible();
  await zelda.goOnline();
  const downloading = page.waitForEvent('download');
  await button(page, 'Download my data').click();
  const files = unzipSync(await readFile(await (await downloading).path()));
  expect(strFromU8(files['your-data.html'])).toContain('Outside Zelda’s door');
  await expectAccessible(page);

  const { page: tablet } = await visit();
  await tablet.goto('/sign-in');
  await signInByCode(tablet, server, 'zelda@example.org');

  await button(page, 'Delete my account').click();
  await page.getByLabel('Type “delete” to confirm').fill('no');
  await button(page, 'Delete for good').click();
  await expect(page.getByText('That is not the word')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Cancel').click();
  await deleteOwnAccount(page);

  await expect
    .poll(async () => (await town.admin.get('/api/retention')).body.unfinishedCount)
    .toBe(0);
  expect(await cases()).toMatchObject([{ status: 'REPORTED', evidence: [{ isErased: true }] }]);
  const databaseNames = () =>
    page.evaluate(async () => (await indexedDB.databases()).map(({ name }) => name).join());
  await expect.poll(databaseNames).not.toMatch(/account-/);
  await tablet.goto('/me');
  await expect(tablet.getByText('You are a guest')).toBeVisible();
  const stored = await everythingStored(server);
  expect([...stored.mentioning('Zelda'), ...stored.mentioning('zelda@')]).toEqual([]);
});

test('an admin tries and saves retention rules, and erases on request', async ({ town, visit }) => {
  const caseId = await town.report('2 Quay', 2_000, { description: 'Ring Zelda' });
  await town.hire('Otto Berg', 'field_worker');
  const { page } = await (await town.hire('Ada Lind', 'admin', null)).arrive();
  await link(page, 'Personal data').click();

  await page.getByLabel('Text and photos of finished cases').selectOption('2 years');
  await button(page, 'Dry run').click();
  await expect(page.getByText('Nothing is old enough to go.')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Save').click();
  await button(page, 'Save the rules').click();
  await expect.poll(() => town.admin.feed('town', 'retention')).toHaveLength(1);
  const guest = await visit();
  await guest.page.goto('/me/data');
  await expect(guest.page.getByText('are erased 2 years after its case is finished')).toBeVisible();

  await page.getByLabel('Their email').fill('otto.berg@example.org');
  await button(page, 'Find').click();
  await button(page, 'Delete their account').click();
  await deleteForGood(page);
  await expect(page.getByText('The account is deleted.')).toBeVisible();

  await page.goto(`/staff/cases/${caseId}`);
  await button(page, 'Erase its content').click();
  await deleteForGood(page);
  await expect(page.getByText('Its text and photos have been erased.')).toBeVisible();
  await expect(page.getByText('Ring Zelda')).toHaveCount(0);
});
