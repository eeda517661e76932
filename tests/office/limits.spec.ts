import { expectAccessible } from '../support/accessibility';
import { expect } from '../support/fixtures';
import { button, link } from '../support/resident-steps';
import { test } from '../support/staff-town';

test('an admin limits a clerk, whose device drops the rest and still works offline', async ({
  town,
}) => {
  const kept = await town.report('Mill Lane', 0);
  const leaving = await town.report('Church Row', 100);
  await town.report('Quay Street', 2_000);
  await town.report('Wall Walk', 200, { category_id: 'graffiti' });
  const clerk = await (await town.hire('Front desk', 'office_staff')).arrive();
  const desk = clerk.page;
  const rows = desk.getByRole('list', { name: 'Cases' }).getByRole('link');
  const databases = () => desk.evaluate(async () => JSON.stringify(await indexedDB.databases()));
  await expect(rows).toHaveCount(4);
  await expect.poll(databases).toContain('org-town-hall');

  const { page } = await (await town.hire('Second admin', 'admin', null)).arrive();
  await link(page, 'People').click();
  await page.getByRole('button', { name: /^Front desk/ }).click();
  await page.getByRole('switch', { name: 'Only some categories' }).click();
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toContainText('Choose a category');
  await button(page, 'Rubbish').click();
  await page.getByRole('switch', { name: 'Only some zones' }).click();
  await button(page, 'Centre').click();
  await expect(page.getByText('They will see 2 of the organisation’s 4 open cases.')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Save').click();
  await expect(page.getByRole('button', { name: /^Front desk/ })).toContainText(
    'Only Rubbish in Centre',
  );

  await expect(rows).toHaveText([/Church Row/, /Mill Lane/]);
  await expect(desk.getByRole('navigation', { name: 'Staff' })).toContainText(
    'Only Rubbish in Centre',
  );
  await expect.poll(databases).not.toContain('org-town-hall');

  await clerk.installed();
  await clerk.goOffline();
  await town.admin.act('case.correct', { caseId: leaving, categoryId: 'graffiti' });
  await desk.reload();
  for (const address of ['Church Row', 'Mill Lane']) {
    await rows.filter({ hasText: address }).click();
    await button(desk, 'Public update').click();
    await desk.getByLabel('Update for residents').fill(`A crew comes to ${address}`);
    await button(desk, 'Publish the update').click();
    await expect(desk.getByRole('list', { name: 'Timeline' })).toContainText(`comes to ${address}`);
  }
  await clerk.goOnline();

  await expect(rows).toHaveText([/Mill Lane/]);
  const lastOf = async (id: string) => (await town.record(id)).events.at(-1);
  await expect.poll(() => lastOf(kept)).toMatchObject({ type: 'update' });
  await expect
    .poll(() => lastOf(leaving))
    .toMatchObject({ type: 'note', note: 'A crew comes to Church Row' });
  await desk.goto(`/staff/cases/${leaving}`);
  await expect(desk.getByText('What you added is kept on it')).toBeVisible();
  await expect(
    desk.getByText('outside the categories or zones that your role covers'),
  ).toBeVisible();
});
