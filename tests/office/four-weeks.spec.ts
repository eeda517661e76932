import { DAY_MS, HOUR_MS } from '../../src/domain/actions/clock';
import { expectAccessible } from '../support/accessibility';
import { expect } from '../support/fixtures';
import { button, reportWithoutPhoto, signInByCode } from '../support/resident-steps';
import { CENTRE } from '../support/samples';
import { test } from '../support/staff-town';
import { skipTo } from '../support/story-time';

test('four weeks on, a reporter is asked whether it was fixed, and the office hears', async ({
  town,
  visit,
  server,
}) => {
  await town.admin.act('town.set-time-zone', { timeZone: 'UTC' });
  const { page } = await visit({ position: CENTRE });
  await page.goto('/sign-in');
  await signInByCode(page, server, 'ann@example.org');
  await reportWithoutPhoto(page, 'Rubbish', 'A sofa');
  const cases = () => town.admin.feed('org-town-hall', 'case');
  await expect.poll(cases).toHaveLength(1);

  await skipTo(server, (Math.floor(Date.now() / DAY_MS) + 30) * DAY_MS + 8 * HOUR_MS);
  await expect
    .poll(async () => (await cases())[0].evidence[0].askedAt, { timeout: 60_000 })
    .toBeDefined();

  await page.goto('/me/notices');
  await page.getByRole('list', { name: 'Notices' }).getByRole('link').click();
  await expect(page.getByRole('region', { name: 'Was it fixed?' })).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Yes, it is fixed').click();
  await expect.poll(cases).toMatchObject([{ status: 'REPORTED', isFlagged: true }]);
});
