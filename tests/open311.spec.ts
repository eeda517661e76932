import type { Page } from '@playwright/test';
import { expectAccessible } from './support/accessibility';
import { DESK, expect, test as base } from './support/fixtures';
import { OUTSIDE_KEY, startOpen311Server, type Open311Server } from './support/open311-server';
import {
  closeOutside,
  connect,
  connectionCard,
  forwardCategory,
  openConnections,
} from './support/open311-steps';
import { button, myReports, reportWithoutPhoto, signInByCode } from './support/resident-steps';
import { CENTRE, rubbishAt } from './support/samples';

const test = base.extend<{ outside: Open311Server; admin: Page }>({
  outside: [
    async ({ server }, use) => {
      const outside = await startOpen311Server();
      Object.assign(server.env, { FEED_ALLOWED_HOSTS: outside.host });
      await server.start();
      await use(outside);
      await outside.close();
    },
    { auto: true },
  ],
  admin: async ({ server, visit }, use) => {
    const email = 'admin@example.org';
    await server.operator.post('/api/members', { email, role: 'admin', organisationId: null });
    const { page } = await visit({ viewport: DESK });
    await page.goto('/sign-in?next=/staff');
    await signInByCode(page, server, email);
    await openConnections(page);
    await use(page);
  },
});

test('a report goes to another system once its key is mended, and comes back closed', async ({
  admin,
  outside,
  server,
  visit,
}) => {
  await connect(admin, outside, 'a-mistyped-key');
  await forwardCategory(admin, 'Rubbish', () => expectAccessible(admin));

  const { page: resident } = await visit({ position: CENTRE });
  await resident.goto('/sign-in');
  await signInByCode(resident, server, 'rosa@example.org');
  await reportWithoutPhoto(resident, 'Rubbish', 'A sofa on the pavement');

  await expect(admin.getByText('The other system refused: Bad key (key)')).toBeVisible({
    timeout: 20_000,
  });
  await expectAccessible(admin);
  await button(connectionCard(admin), 'Edit').click();
  await admin.getByRole('dialog').getByLabel('API key').fill(OUTSIDE_KEY);
  await button(admin, 'Save').click();
  await button(admin, 'Try again').click();
  await closeOutside(admin, outside, 'Collected this morning');

  await resident.goto('/me/reports');
  await expect(myReports(resident)).toContainText('Closed');
  await myReports(resident).getByRole('link').click();
  await expect(resident.getByText('Passed on to County works.')).toBeVisible();
  await expect(resident.getByText('Collected this morning')).toBeVisible();

  expect(outside.tickets).toHaveLength(1);
  const { form } = outside.tickets[0]!;
  expect(form.get('description')).toContain('A sofa on the pavement');
  expect(form.get('attribute[WHERE]')).toBe('ST');
  expect(String(form)).not.toContain('rosa');
});

test('an address that serves no Open311 is refused, with a way on', async ({ admin, outside }) => {
  await button(admin, 'Add a connection').click();
  await admin.getByLabel('Name', { exact: true }).fill('County works');
  await admin.getByRole('dialog').getByLabel('Open311 address').fill(`http://${outside.host}/home`);
  await button(admin, 'Save').click();
  await expect(admin.getByRole('alert')).toContainText('Ask them for their endpoint');
});

test('a server that is killed while it sends finds its ticket, and makes no second one', async ({
  admin,
  outside,
  server,
}) => {
  await connect(admin, outside);
  await forwardCategory(admin, 'Rubbish');
  outside.moods.post = 'hang';
  const { id } = await (await server.signIn()).report(rubbishAt());
  await expect.poll(() => outside.tickets.length, { timeout: 20_000 }).toBe(1);

  await server.kill();
  outside.moods.post = undefined;
  await server.start();
  const path = `/api/issues/${id}/forwarding`;
  expect((await server.operator.post(path, { step: 'retry' })).body.forwarding.state).toBe(
    'sending',
  );

  await expect
    .poll(async () => (await server.operator.get(path)).body.forwarding.reference, {
      timeout: 20_000,
    })
    .toBe('SR-1001');
  expect(outside.tickets).toHaveLength(1);
});

test('an app reports with a key until the admin revokes it', async ({ admin, server }) => {
  await button(admin, 'Make a key').click();
  await admin.getByRole('dialog').getByLabel('Name').fill('Street app');
  await button(admin, 'Save').click();
  const api_key = await admin.getByLabel('API key').inputValue();
  await admin.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(admin.getByRole('dialog'), 'Copy').click();
  await expect(admin.getByText('Copied.')).toBeVisible();
  expect(await admin.evaluate(() => navigator.clipboard.readText())).toBe(api_key);
  await expectAccessible(admin);
  await button(admin, 'Done').click();

  const body = new URLSearchParams({ api_key, service_code: 'rubbish', lat: '48.1', long: '11.5' });
  const post = () => fetch(`${server.url}/open311/v2/requests.json`, { method: 'POST', body });
  expect((await post()).status).toBe(201);

  await button(admin, 'Revoke Street app').click();
  await button(admin.getByRole('dialog'), 'Revoke').click();
  await expect(admin.getByText('Street app')).toHaveCount(0);
  expect((await post()).status).toBe(403);
});
