import { expectAccessible } from '../support/accessibility';
import { expect } from '../support/fixtures';
import { button } from '../support/resident-steps';
import { test } from '../support/staff-town';

test('an admin adds steps, and a worker takes them offline while one is removed', async ({
  town,
  server,
  visit,
}) => {
  const caseId = await town.report('Mill Lane', 30);
  const hired = await town.hire('Road crew', 'field_worker');
  await town.admin.act('case.assign', { caseId, assigneeId: hired.id });
  const admin = (await (await town.hire('Town clerk', 'admin', null)).arrive()).page;
  const group = (name: string) => admin.getByRole('group', { name, exact: true });
  const published = async () => JSON.stringify(await server.guest.feed('town', 'category'));

  await test.step('the admin renames a status, and adds and orders steps within it', async () => {
    await admin.goto('/staff/categories');
    await admin.getByRole('button', { name: /^Rubbish/ }).click();
    await admin.getByText('Workflow', { exact: true }).click();
    await group('Work Started').getByLabel('Call it').fill('Clearing up');
    for (const name of ['Waiting for a skip', 'Police asked']) {
      await group('Work Started').getByRole('button', { name: 'Add a step' }).click();
      await group('New step').getByLabel('Name of the step').fill(name);
    }
    await group('Waiting for a skip').getByRole('button', { name: 'A note' }).click();
    await group('Police asked').getByRole('switch').click();
    await button(admin, 'Move Police asked up').click();
    await expectAccessible(admin);
    await button(admin, 'Save').click();
    await expect.poll(published).toMatch(/Police asked.*Waiting for a skip/);
  });

  const phone = await hired.arrive({});
  const { page } = phone;
  const status = page.getByRole('status', { name: 'Status' });

  await test.step('the worker takes both with no signal', async () => {
    await page.getByRole('link', { name: /Mill Lane/ }).click();
    await phone.installed();
    await phone.goOffline();
    await button(page, 'Change status').click();
    await page.getByRole('radio', { name: /^Waiting for a skip/ }).check();
    await button(page, 'Save status').click();
    await expect(page.getByRole('alert')).toHaveText('"Waiting for a skip" needs a note.');
    await page.getByLabel('Note').fill('It comes on Friday.');
    await expectAccessible(page);
    await button(page, 'Save status').click();
    await expect(status).toContainText('Waiting for a skip');

    await button(page, 'Change status').click();
    await page.getByRole('radio', { name: /^Police asked/ }).check();
    await expect(page.getByRole('dialog')).toContainText('Only staff can see this');
    await page.getByLabel('Note').fill('A van was seen.');
    await button(page, 'Save status').click();
    await expect(status).toContainText('Police asked');
  });

  await test.step('one is removed meanwhile, and nothing is lost', async () => {
    await admin.getByRole('button', { name: /^Rubbish/ }).click();
    await button(admin, 'Remove Police asked').click();
    await button(admin, 'Save').click();
    await expect.poll(published).not.toContain('Police asked');
    await phone.goOnline();

    await admin.goto('/staff/cases');
    await admin.getByRole('link', { name: /Mill Lane.*Police asked/ }).click();
    await expect(admin.getByRole('list', { name: 'Timeline' })).toContainText(
      /Waiting for a skip.*It comes on Friday.*Police asked.*A van was seen/,
    );
  });

  await test.step('residents see only their step, and then the work going on', async () => {
    const resident = (await visit()).page;
    await resident.goto(`/nearby/${caseId}`);
    const timeline = resident.getByRole('list', { name: 'Timeline' });
    await expect(timeline).toContainText(/Waiting for a skip.*It comes on Friday/);
    await button(page, 'Resume work').click();
    await expect(timeline).toContainText('Clearing up');
    await expect(timeline).not.toContainText(/Police|van/);
  });
});
