import type { Page } from '@playwright/test';
import { OAuth2Server } from 'oauth2-mock-server';
import { expect, test } from './support/fixtures';
import {
  askForCode,
  button,
  chooseCategory,
  link,
  myReports,
  reportWithoutPhoto,
  signInByCode,
} from './support/resident-steps';
import { CENTRE, squareZone } from './support/samples';
import type { Server } from './support/server-process';

const FIRST = 'first@example.org';
const SECOND = 'second@example.org';

async function startTown(server: Server) {
  await server.start();
  await server.operator.act('zones.import', {
    zones: [squareZone('Centre')],
    organisationId: 'town-hall',
  });
}

async function reportedCategories(server: Server) {
  const cases = await server.operator.feed('org-town-hall', 'case');
  return cases.map(({ categoryId }) => categoryId).sort();
}

async function openMe(page: Page, entry: string) {
  await page.getByRole('navigation').getByRole('link', { name: 'Me' }).click();
  await page.getByText(entry, { exact: true }).click();
}

async function signOut(page: Page) {
  await openMe(page, 'Sign out');
  await button(page.getByRole('dialog'), 'Sign out').click();
  await expect(page.getByText('You are a guest')).toBeVisible();
}

test('a guest’s report is kept, and sent after signing in by a code', async ({ server, visit }) => {
  await startTown(server);
  const { page } = await visit({ position: CENTRE });
  await page.goto('/');
  await reportWithoutPhoto(page, 'Rubbish');
  await link(page, 'See my report').click();
  await expect(page.getByText('Pending Upload')).toBeVisible();
  expect(await reportedCategories(server)).toEqual([]);

  await link(page, 'Sign in to send').click();
  const code = await askForCode(page, server, FIRST);
  await expect(page.getByText('The code is in its log')).toBeVisible();
  await page
    .getByLabel('Code')
    .fill(code.replace(/\d/, (digit) => String((Number(digit) + 1) % 10)));
  await button(page, 'Sign in').click();
  await expect(page.getByRole('alert')).toContainText('This code is not right');

  // Fetching the code from a mail app may cost the page, and a pasted code may bring a space.
  await page.reload();
  await page.getByLabel('Code').fill(`${code.slice(0, 3)} ${code.slice(3)}`);
  await button(page, 'Sign in').click();
  await expect(page.getByRole('list', { name: 'Timeline' })).toContainText('Report Sent');
  expect(await reportedCategories(server)).toEqual(['rubbish']);
});

test('two people who share a phone never see or send each other’s reports', async ({
  server,
  visit,
}) => {
  await startTown(server);
  const { page, installed, goOffline, goOnline } = await visit({ position: CENTRE });
  await page.goto('/sign-in');
  await signInByCode(page, server, FIRST);
  await installed();
  await goOffline();
  await reportWithoutPhoto(page, 'Graffiti');
  await chooseCategory(page, 'Pothole');
  await button(page, 'Confirm location').click();
  await openMe(page, 'Sign out');
  await expect(page.getByRole('dialog')).toContainText('1 item has not been sent');
  await button(page.getByRole('dialog'), 'Sign out').click();
  await link(page, 'Sign in').click();

  await goOnline();
  await signInByCode(page, server, SECOND);
  await link(page, 'Report').click();
  await expect(page.getByRole('heading', { name: 'What is the problem?' })).toBeVisible();
  await expect(page.getByText('unfinished report')).toBeHidden();
  await reportWithoutPhoto(page, 'Rubbish');
  await openMe(page, 'My Reports');
  await expect(myReports(page)).toHaveText([/Rubbish.*Report Sent/]);
  expect(await reportedCategories(server)).toEqual(['rubbish']);

  await signOut(page);
  await link(page, 'Sign in').click();
  await signInByCode(page, server, FIRST);
  await openMe(page, 'My Reports');
  await expect(myReports(page)).toHaveText([/Graffiti.*Report Sent/]);
  await link(page, 'Report').click();
  await expect(page.getByText('unfinished report')).toBeVisible();
});

test('a slow sign-out does not pull the next person off the sign-in screen', async ({
  server,
  visit,
}) => {
  await startTown(server);
  const { page } = await visit();
  await page.goto('/sign-in');
  const signedIn = page.waitForRequest('/api/me');
  await signInByCode(page, server, FIRST);
  const { authorization } = (await signedIn).headers();
  const { id } = (await server.guest.request('GET', '/api/me', undefined, { authorization })).body;
  // The rest of signing in needs the same lock, and a fresh page has none of that left to do.
  await page.reload();
  await expect(page.getByText(FIRST)).toBeVisible();

  // Signing out ends by removing the person's inbox, which has to wait for this lock.
  const lock = await page.evaluateHandle(
    (name) =>
      new Promise<() => void>((resolve) => {
        void navigator.locks.request(name, () => new Promise<void>((release) => resolve(release)));
      }),
    `account-${id}/feed/inbox/`,
  );
  await signOut(page);
  await link(page, 'Sign in').click();
  await expect(page.getByRole('textbox', { name: 'email' })).toBeVisible();

  await lock.evaluate((release) => release());
  await signInByCode(page, server, SECOND);
  await expect(page.getByText(SECOND)).toBeVisible();
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('a sign-in that ends while offline loses nothing', async ({ server, visit }) => {
  await startTown(server);
  const { page, installed, goOffline, goOnline } = await visit({ position: CENTRE });
  await page.goto('/sign-in');
  const signedIn = page.waitForRequest('/api/me');
  await signInByCode(page, server, FIRST);
  const { authorization } = (await signedIn).headers();
  await installed();
  await goOffline();
  await reportWithoutPhoto(page, 'Rubbish');

  await server.guest.request('DELETE', '/api/auth/session', undefined, { authorization });
  await goOnline();
  await link(page, 'Sign in to send it').click();
  await expect(page.getByText(`Sign in as ${FIRST}`)).toBeVisible();
  await signInByCode(page, server, FIRST);
  await expect(myReports(page)).toHaveText([/Rubbish.*Report Sent/]);
});

test('a person edits their name, and changes their email by a code', async ({ server, visit }) => {
  await server.start();
  const { page } = await visit();
  await page.goto('/sign-in');
  await signInByCode(page, server, FIRST);
  await openMe(page, 'Edit name');
  await page.getByLabel('Your name').fill('A resident');
  await button(page, 'Save').click();
  await expect(page.getByRole('heading', { name: 'A resident' })).toBeVisible();

  await openMe(page, 'Change email');
  const code = await askForCode(page, server, SECOND);
  await page.getByLabel('Code').fill(code);
  await button(page, 'Confirm').click();
  await expect(page.getByRole('button', { name: 'Change email' })).toContainText(SECOND);

  await signOut(page);
  await link(page, 'Sign in').click();
  await signInByCode(page, server, SECOND);
  await expect(page.getByRole('heading', { name: 'A resident' })).toBeVisible();
});

test('the first admin’s link asks for a name and an email, and works once', async ({
  server,
  visit,
}) => {
  await server.start();
  const findLink = () => /http\S+first-admin#\S+/.exec(server.lines.join('\n'))?.[0];
  await expect.poll(findLink).toBeDefined();
  async function openLink() {
    const { page } = await visit();
    await page.goto(findLink()!);
    await page.getByLabel('Your name').fill('The clerk');
    await button(page, 'Become the admin').click();
    return page;
  }

  const page = await openLink();
  const code = await askForCode(page, server, FIRST);
  await page.getByLabel('Code').fill(code);
  await button(page, 'Confirm').click();
  await expect(page.getByRole('link', { name: 'Start the set-up' })).toBeVisible();

  await expect((await openLink()).getByRole('alert')).toContainText('This link no longer works');
});

test('signing in with an OpenID provider returns to where the person was', async ({
  server,
  visit,
}) => {
  const provider = new OAuth2Server();
  await provider.issuer.keys.generate('RS256');
  await provider.start(0, '127.0.0.1');
  provider.issuer.url = `http://127.0.0.1:${provider.address().port}`;
  provider.service.on('beforeTokenSigning', ({ payload }) => {
    Object.assign(payload, { email: FIRST, email_verified: true });
  });
  Object.assign(server.env, {
    OIDC_ISSUER: provider.issuer.url,
    OIDC_CLIENT_ID: 'town',
    OIDC_NAME: 'Town ID',
  });

  try {
    await startTown(server);
    await server.operator.act('terms.publish', { document: 'terms', text: 'Be kind.' });
    const { page } = await visit({ position: CENTRE });
    await page.goto('/');
    await reportWithoutPhoto(page, 'Rubbish');
    await link(page, 'Sign in to send it').click();
    await expect(button(page, 'Terms of use')).toBeVisible();
    await button(page, 'Continue with Town ID').click();
    await expect(myReports(page)).toHaveText([/Rubbish.*Report Sent/]);
    await page.goto('/me/terms');
    await expect(link(page, 'Terms of use, version 1')).toBeVisible();
  } finally {
    await provider.stop();
  }
});
