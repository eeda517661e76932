import { AxeBuilder } from '@axe-core/playwright';
import { east, sampleContent } from './support/alert-samples';
import { expect, test } from './support/fixtures';

const CHECKING = 'Checking whether you are in the area of an alert';

test('the settings show what uses location, and how precisely', async ({ server, visit }) => {
  await server.start();
  const { page, moveTo, installed, goOffline } = await visit({ position: east(20_000) });
  const now = page.getByRole('region', { name: 'Using location now' });

  await page.goto('/me');
  await page.getByRole('link', { name: /^Location/ }).click();
  await expect(page.getByRole('heading', { name: 'Location is allowed' })).toBeVisible();
  await expect(now).toContainText('Nothing. The GPS is off.');

  await (await server.signIn('operator')).act('alert.send', sampleContent());
  await expect(now).toContainText(CHECKING);
  await expect(now).toContainText('Approximate');
  await moveTo(east(300), 7);
  await expect(now).toContainText('Precise');
  await expect(now).toContainText('±7 m');

  await test.step('a position that has not moved for half an hour is found at once, offline', async () => {
    await installed();
    await goOffline();
    await moveTo(east(300), 9);
    await page.clock.setSystemTime(Date.now() + 30 * 60_000);
    await page.reload();
    await expect(now).toContainText('Last position: Just now, ±9 m');
  });
});

test('location starts by itself once it is allowed', async ({ server, visit }) => {
  await server.start();
  await (await server.signIn('operator')).act('alert.send', sampleContent({ severity: 'minor' }));
  const { page, context, moveTo } = await visit();
  const now = page.getByRole('region', { name: 'Using location now' });

  await page.goto('/me/location');
  await expect(now).toContainText('Waiting for your permission.');

  await moveTo(east(20_000));
  await context.grantPermissions(['geolocation']);
  await expect(page.getByRole('heading', { name: 'Location is allowed' })).toBeVisible();
  await expect(now).toContainText('Resting');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});
