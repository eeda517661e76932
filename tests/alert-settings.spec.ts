import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import sharp from 'sharp';
import { DESK, expect, test } from './support/fixtures';
import { arriveAsOperator, composeAlert } from './support/operator-steps';
import { signInByCode } from './support/resident-steps';

const button = (page: Page, name: string | RegExp) =>
  page.getByRole('main').getByRole('button', { name });
const faultsOn = async (page: Page) => (await new AxeBuilder({ page }).analyze()).violations;

test('an operator edits the standard instructions with no signal, and finds them in the composer', async ({
  server,
  visit,
}) => {
  await server.start();
  const operator = await arriveAsOperator(server, visit);
  const { page } = operator;
  const sheet = page.getByRole('dialog');
  await page.getByRole('link', { name: 'Standard instructions' }).click();
  await expect(button(page, 'Use the stairs')).toBeVisible();
  await operator.installed();
  await operator.goOffline();

  await button(page, 'Add an instruction').click();
  await sheet.getByLabel('Instruction in English').fill('Go. '.repeat(23));
  await expect(sheet).toContainText('91 of 90 characters');
  await button(page, 'Save').click();
  await expect(sheet.getByRole('alert')).toContainText('English is longer than 90 characters');
  await sheet.getByLabel('Instruction in English').fill('Board the ferry at [pier].');
  await sheet.getByLabel('Add a language').selectOption({ label: 'German' });
  await sheet.getByLabel('Instruction in German').fill('Zur Fähre am [Anleger].');
  await sheet.getByRole('radio', { name: 'Evacuate' }).check();
  expect(await faultsOn(page)).toEqual([]);
  await button(page, 'Save').click();
  await expect(button(page, 'Board the ferry')).toContainText('Waiting');

  await button(page, 'Use the stairs').click();
  await sheet.getByRole('button', { name: 'Remove', exact: true }).click();
  await expect(button(page, 'Use the stairs')).toBeHidden();
  await operator.goOnline();
  await expect(button(page, 'Board the ferry')).not.toContainText('Waiting');

  const colleague = await server.signIn('admin');
  const library = async () =>
    JSON.stringify(await colleague.feed('operations', 'instruction-library'));
  await expect.poll(library).toMatch(/^(?!.*Use the stairs).*Zur Fähre/);

  await button(page, 'Restore the defaults').click();
  await sheet.getByRole('button', { name: 'Restore', exact: true }).click();
  await expect.poll(library).toMatch(/Use the stairs.*Zur Fähre/);

  await page.goto('/staff/alerts');
  await composeAlert(page, {});
  await expect(button(page, 'Board the ferry')).toBeVisible();
});

test('an admin names the authority, and its logo shrinks to fit every phone', async ({
  server,
  visit,
}) => {
  await server.start();
  const email = 'admin@example.org';
  await server.operator.post('/api/members', { email, role: 'admin', organisationId: null });
  const { page } = await visit({ viewport: DESK });
  const sheet = page.getByRole('dialog');
  const upload = (name: string, mimeType: string, buffer: Buffer) =>
    sheet.locator('input[type=file]').setInputFiles({ name, mimeType, buffer });
  await page.goto('/sign-in?next=/staff/alerts/authority');
  await signInByCode(page, server, email);

  await button(page, /^Name/).click();
  await sheet.getByLabel('Name').fill('Fire brigade');
  await sheet.getByLabel('Web link').fill('our site');
  await button(page, 'Save').click();
  await expect(sheet.getByRole('alert')).toContainText('The web link must be an address');
  await sheet.getByLabel('Web link').fill('example.org/fire');
  await sheet.getByLabel('Add a language').selectOption({ label: 'Polish' });

  await upload('logo.png', 'image/png', Buffer.from('Not a picture'));
  await expect(sheet.getByRole('alert')).toContainText('not a picture that can be read');
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 1"><circle cx="2" r="1"/></svg>';
  await upload('logo.svg', 'image/svg+xml', Buffer.from(svg));
  await expect(sheet.getByAltText('The logo')).toHaveAttribute('src', /^data:image\/png/);
  const noise = { type: 'gaussian', mean: 128, sigma: 90 } as const;
  const grainy = sharp({
    create: { width: 600, height: 200, channels: 3, background: 'grey', noise },
  });
  await upload('logo.jpg', 'image/jpeg', await grainy.jpeg().toBuffer());
  await expect(sheet.getByAltText('The logo')).toHaveAttribute('src', /^data:image\/webp/);
  expect(await faultsOn(page)).toEqual([]);
  await button(page, 'Save').click();

  await expect
    .poll(() => server.guest.feed('town', 'authority'))
    .toEqual([
      {
        id: 'this',
        name: 'Fire brigade',
        webUrl: 'https://example.org/fire',
        logo: expect.stringMatching(/^data:image\/webp;base64,.{100,16000}$/),
        languages: ['en', 'pl'],
      },
    ]);
});
