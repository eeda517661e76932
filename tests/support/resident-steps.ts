/** What a resident does on their screen, for the stories that need it on the way. */
import { expect, type Locator, type Page } from '@playwright/test';
import type { Server } from './server-process';

export function button(within: Page | Locator, name: string): Locator {
  return within.getByRole('button', { name, exact: true });
}

export function link(within: Page | Locator, name: string): Locator {
  return within.getByRole('link', { name, exact: true });
}

export function myReports(page: Page): Locator {
  return page.getByRole('list', { name: 'My Reports' }).getByRole('listitem');
}

export async function chooseCategory(page: Page, category: string) {
  await page.getByRole('navigation').getByRole('link', { name: 'Report' }).click();
  await page.getByRole('button', { name: category }).click();
}

export async function takePhoto(page: Page) {
  await button(page, 'Take a photo').click();
  await button(page, 'Take this photo').click();
}

/** Needs a position. Ends on the success screen. */
export async function reportWithoutPhoto(page: Page, category: string, description = '') {
  await chooseCategory(page, category);
  await button(page, 'Confirm location').click();
  await button(page, 'Continue without a photo').click();
  await page.getByLabel('Description').fill(description);
  await button(page, 'Send report').click();
  await expect(page.getByRole('heading', { name: 'Thank you' })).toBeVisible();
}

/** Asks for a code on the open form, and reads it from the server's log. */
export async function askForCode(page: Page, server: Server, email: string): Promise<string> {
  const from = server.lines.length;
  const line = () => server.lines.slice(from).find((each) => each.includes(`code for ${email}`));
  await page.getByRole('textbox', { name: 'email' }).fill(email);
  await button(page, 'Send me a code').click();
  await expect.poll(line).toBeDefined();
  return JSON.parse(line()!).code;
}

/** From the sign-in screen, to wherever it leads. */
export async function signInByCode(page: Page, server: Server, email: string) {
  const code = await askForCode(page, server, email);
  await page.getByLabel('Code').fill(code);
  await button(page, 'Sign in').click();
  await expect(page).not.toHaveURL(/\/sign-in/);
}
