import { expectAccessible } from '../support/accessibility';
import { expect } from '../support/fixtures';
import { button, link } from '../support/resident-steps';
import { plainPhoto } from '../support/samples';
import { test } from '../support/staff-town';

test('mending the address of a transferred case does not send it back', async ({ town }) => {
  const caseId = await town.report('Mil Lane', 0);
  await town.admin.act('case.transfer', { caseId, organisationId: 'parks' });
  const { page } = await (await town.hire('Park keeper', 'office_staff', 'parks')).arrive();
  await page.getByRole('link', { name: /Mil Lane/ }).click();
  await button(page, 'Category, place').click();
  await page.getByLabel('Address or meeting point').fill('Mill Lane');
  await button(page, 'Save').click();
  await expect
    .poll(() => town.record(caseId))
    .toMatchObject({ address: 'Mill Lane', organisationId: 'parks' });
});

test('a day in the office: a call, a view, a bulk change, a correction and a round', async ({
  town,
  server,
}) => {
  const rude = await town.report('Mill Lane', 0, {
    description: 'My neighbour did it',
    photo: await plainPhoto(),
  });
  await town.report('Far Road', 900);
  const finished = await town.report('Church Row', 300);
  const desk = await (await town.hire('Front desk', 'office_staff')).arrive();
  const { page } = desk;
  const rows = page.getByRole('list', { name: /^(Cases|Jobs)$/ }).getByRole('listitem');
  const open = (text: string) => rows.filter({ hasText: text }).getByRole('link').click();
  const sheet = page.getByRole('dialog').last();
  const seenInPublic = async () => (await server.guest.get(`/api/issues/${rude}`)).body;

  await test.step('a caller’s pothole is taken down without a photo', async () => {
    await button(page, 'Report for a caller').click();
    await sheet.getByLabel('Category').selectOption('Pothole');
    await button(sheet, 'Put a pin on the map').click();
    await sheet.getByLabel('Address or meeting point').fill('Quay Street');
    await sheet.getByLabel('Their phone or email').fill('01632 960 002');
    await expectAccessible(page);
    await button(sheet, 'Send report').click();
    await open('Quay Street');
    await button(page, 'Show who called').click();
    await expect(page.getByText('01632 960 002')).toBeVisible();
  });

  await test.step('a due date makes it overdue, and that view is saved', async () => {
    await button(page, 'Priority, due date').click();
    await sheet.getByRole('radio', { name: 'High priority' }).check();
    await sheet.getByLabel('Due by the end of').fill('2020-01-31');
    await button(sheet, 'Save').click();
    await button(page, 'Overdue (1)').click();
    await expect(rows).toHaveText([/Quay Street.*Overdue.*High priority/]);
    await button(page, 'Save this view').click();
    await sheet.getByLabel('Name').fill('Late');
    await button(sheet, 'Save').click();
    await button(page, 'Clear filters').click();
    await page.getByLabel('Saved views').selectOption('Late');
    await expect(rows).toHaveCount(1);
    await button(page, 'Clear filters').click();
  });

  await test.step('rude words and a face leave the public view, and the category changes', async () => {
    const before = await seenInPublic();
    await open('Mill Lane');
    await button(page, 'Edit what the public sees').click();
    await sheet.getByLabel('Public text').fill('A sofa');
    await sheet.getByRole('img', { name: /parts to blur/ }).hover({ position: { x: 20, y: 20 } });
    await page.mouse.down();
    await sheet
      .getByRole('img', { name: /parts to blur/ })
      .hover({ position: { x: 150, y: 100 }, force: true });
    await page.mouse.up();
    await expect(sheet.getByRole('slider')).toHaveCount(4);
    await expectAccessible(page);
    await button(sheet, 'Save').click();
    await expect(page.getByText('My neighbour did it')).toBeVisible();

    await button(page, 'Category, place').click();
    await sheet.getByLabel('Category').selectOption('Graffiti');
    await button(sheet, 'Save').click();
    await expect
      .poll(seenInPublic)
      .toMatchObject({ description: 'A sofa', category_id: 'graffiti' });
    expect((await seenInPublic()).photos).not.toEqual(before.photos);
  });

  await test.step('with no signal, a template answers several, and says which it could not', async () => {
    await town.admin.act('case.change-status', { caseId: finished, status: 'CLOSED' });
    await button(page, 'All').click();
    await expect(rows.filter({ hasText: 'Church Row' })).toContainText('Closed');
    await desk.installed();
    await desk.goOffline();
    await button(page, 'Select').click();
    await button(page, 'Select all').click();
    await page.getByRole('checkbox', { name: /Quay Street/ }).uncheck();
    await expectAccessible(page);
    await button(page, 'Change').click();
    await sheet.getByLabel('What to do').selectOption('Change status');
    await sheet.getByLabel('To', { exact: true }).selectOption('Work Started');
    await button(sheet, 'New template').click();
    await sheet.getByLabel('Title').fill('Crew');
    await sheet.getByLabel('Text', { exact: true }).fill('A crew is at [address].');
    await button(sheet, 'Save').click();
    await page.getByLabel('Use a template').selectOption('Crew');
    await button(sheet, 'Apply').click();
    await expect(page.getByText('2 cases changed.')).toBeVisible();
    await expect(page.getByText(/Not changed: Rubbish, Church Row/)).toBeVisible();
    await desk.goOnline();
    await expect.poll(town.seenByResident).toMatch(/A crew is at Far Road/);
    await expect.poll(town.seenByResident).toMatch(/A crew is at Mill Lane/);
  });

  await test.step('a shortlist becomes a round, in the order of the way', async () => {
    await button(page, 'Open').click();
    await button(page, 'Select all').click();
    await button(page, 'Add these to my round').click();
    await expect(button(page, 'Stop selecting')).toBeHidden();
    await page.reload();
    await link(page, 'Jobs').click();
    await expect(rows).toHaveText([/Mill Lane.*Stop 1/, /Quay Street.*Stop 2/, /Far Road.*Stop 3/]);
    await expectAccessible(page);
  });
});
