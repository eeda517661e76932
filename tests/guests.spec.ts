import { expectAccessible } from './support/accessibility';
import { DESK, expect, test } from './support/fixtures';
import { allowAnonymous } from './support/guest-town';
import { deleteOwnAccount } from './support/personal-data-steps';
import {
  button,
  chooseCategory,
  link,
  myReports,
  reportWithoutPhoto,
  signInByCode,
  takePhoto,
} from './support/resident-steps';
import { CENTRE } from './support/samples';

test('a guest reports offline with a photo, follows it, and keeps it on signing in', async ({
  server,
  visit,
}) => {
  await server.start();
  await allowAnonymous(server.operator);
  await server.operator.act('terms.publish', { document: 'terms', text: '# Rules\n- Be kind.' });
  const guest = await visit({ position: CENTRE });
  const { page } = guest;
  await page.goto('/me');
  await expect(page.getByText('Some reports need no sign-in')).toBeVisible();
  await guest.installed();
  await guest.goOffline();

  await chooseCategory(page, 'Rubbish');
  await button(page, 'Confirm location').click();
  await takePhoto(page);
  await button(page, 'Continue').click();
  await page.getByLabel('Description').fill('A sofa');
  await expect(page.getByText('You need not sign in for this')).toBeVisible();
  await button(page, 'Terms of use').click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText('Be kind.');
  await expectAccessible(page);
  await button(page, 'Close').click();
  await button(page, 'Send report').click();
  await expect(page.getByText('It will be sent by itself')).toBeVisible();

  // The terms change while the report waits.
  await server.operator.act('terms.publish', { document: 'terms', text: 'Be very kind.' });
  await guest.goOnline();
  await expect(page.getByText('Your report is on its way')).toBeVisible();
  await page.goto('/me/reports');
  await expect(myReports(page)).toHaveText([/Rubbish.*Report Sent/]);
  await expectAccessible(page);

  await page.goto('/me');
  await expect(page.getByText('The town’s terms have changed')).toBeVisible();
  await reportWithoutPhoto(page, 'Graffiti');
  await link(page, 'Sign in to send it').click();
  await expect(page.getByText('By signing in, you agree')).toBeVisible();
  await expectAccessible(page);
  await signInByCode(page, server, 'guest@example.org');
  await expect(myReports(page)).toHaveText([/Graffiti.*Report Sent/, /Rubbish.*Report Sent/]);

  const { page: laptop } = await visit({ viewport: DESK });
  await laptop.goto('/sign-in?next=/me/reports');
  await signInByCode(laptop, server, 'guest@example.org');
  await myReports(laptop).filter({ hasText: 'Rubbish' }).getByRole('link').click();
  await expect(laptop.getByText('A sofa')).toBeVisible();
  await expect(laptop.locator('main img[src^="blob:"]').first()).toBeVisible();
  await laptop.goto('/me/terms');
  await expect(laptop.getByRole('region', { name: 'Your consent' }).getByRole('link')).toHaveText([
    'Terms of use, version 2',
    'Terms of use, version 1',
  ]);
});

test('a guest erases what they sent, without ever signing in', async ({ server, visit }) => {
  await server.start();
  await allowAnonymous(server.operator);
  const { page } = await visit({ position: CENTRE });
  await page.goto('/');
  await reportWithoutPhoto(page, 'Rubbish', 'A sofa');
  const cases = () => server.operator.feed('org-unrouted', 'case');
  await expect.poll(cases).toHaveLength(1);

  await deleteOwnAccount(page);

  await expect.poll(cases).toMatchObject([{ evidence: [{ description: '' }] }]);
  await page.goto('/me/reports');
  await expect(page.getByRole('heading', { name: 'My Reports' })).toBeVisible();
  await expect(myReports(page)).toHaveCount(0);
});

test('an admin allows guests and publishes terms, and a resident agrees and withdraws', async ({
  server,
  visit,
}) => {
  await server.start();
  await server.operator.act('town.name', { name: 'Elmford' });
  await server.operator.post('/api/members', { email: 'admin@example.org', role: 'admin' });
  const { page: desk } = await visit({ viewport: DESK });
  await desk.goto('/sign-in?next=/staff/categories');
  await signInByCode(desk, server, 'admin@example.org');
  await desk.getByRole('button', { name: /^Rubbish/ }).click();
  await desk.getByText('Anonymous reports allowed').click();
  await button(desk, 'Save').click();
  await expect(desk.getByRole('button', { name: /^Rubbish.*Anonymous allowed/ })).toBeVisible();

  await link(desk, 'Your town').click();
  await desk.getByRole('link', { name: /Privacy notice.*To do/ }).click();
  const notice = desk.getByRole('region', { name: 'Privacy notice' });
  await button(notice, 'Write it').click();
  await desk.getByLabel('Contact for questions').fill('data@example.org');
  await button(desk, 'Use the prepared text').click();
  await expect(desk.getByLabel('Text', { exact: true })).toHaveValue(/Elmford.*data@example.org/);
  await expectAccessible(desk);
  await button(desk, 'Publish').click();
  await expect(notice.getByRole('listitem')).toHaveText([/Version 1.*Current/]);

  const resident = await visit({ colorScheme: 'dark' });
  const { page } = resident;
  await page.goto('/sign-in');
  await expect(button(page, 'Privacy notice')).toBeVisible();
  await signInByCode(page, server, 'resident@example.org');

  await button(notice, 'Write a new version').click();
  await button(desk, 'Publish').click();
  await expect(desk.getByRole('alert')).toContainText('the same as the version that is published');
  await desk.getByLabel('Text', { exact: true }).fill('We keep less.');
  await desk.getByLabel('What changed').fill('It is shorter.');
  await button(desk, 'Publish').click();

  const prompt = page.getByRole('region', { name: 'The town’s terms have changed' });
  await expect(prompt).toContainText('It is shorter.');
  await expectAccessible(page);
  await button(prompt, 'I agree').click();
  await expect(prompt).toBeHidden();

  await resident.installed();
  await resident.goOffline();
  await page.goto('/me/terms');
  await link(page, 'Privacy notice, version 1').click();
  await expect(page.getByText('A newer version has replaced this one.')).toBeVisible();
  await expect(page.getByRole('heading', { name: 'What is stored' })).toBeVisible();
  await expectAccessible(page);
  await link(page, 'Back').click();
  await button(page, 'Withdraw my consent').click();
  await button(page, 'Withdraw').click();
  const steps = page.getByRole('region', { name: 'Your consent' }).getByRole('listitem');
  await expect(steps.first()).toHaveText(/Withdrawn.*Waiting to be sent/);

  await resident.goOnline();
  await expect(page.getByText('Waiting to be sent')).toHaveCount(0);
  await expect(steps).toHaveText([/Withdrawn/, /Agreed.*version 2/, /Agreed.*version 1/]);
  await expect(link(page, 'Download or delete my data')).toHaveAttribute('href', '/me/data');
  await expectAccessible(page);
});
