import { expect, type Page } from '@playwright/test';
import type { Server } from './server-process';

/** Fills in the sign-in screen that the page shows, with the code from the server's log. */
export async function signInByEmail(page: Page, server: Server, email: string) {
  const linesBefore = server.lines.length;
  await page.getByLabel('Email').fill(email);
  await page.getByRole('button', { name: 'Send me a code' }).click();

  const code = () =>
    server.lines.slice(linesBefore).join().match(`code for ${email} is (\\d+)`)?.[1];
  await expect.poll(code).toBeDefined();
  await page.getByLabel('Code').fill(code()!);
  await page.getByRole('button', { name: 'Sign in', exact: true }).click();
  await expect(page).not.toHaveURL(/\/sign-in/);
}
