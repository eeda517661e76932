import type { Page } from '@playwright/test';
import { expect } from './fixtures';
import { button } from './resident-steps';

/** Confirms in the sheet that is open. */
export async function deleteForGood(page: Page) {
  await page.getByLabel('Type “delete” to confirm').fill('Delete');
  await button(page, 'Delete for good').click();
}

export async function deleteOwnAccount(page: Page) {
  await page.getByRole('navigation').getByRole('link', { name: /^Me/ }).click();
  await page.getByRole('link', { name: 'Your data' }).click();
  await button(page, 'Delete my account').click();
  await deleteForGood(page);
  await expect(page.getByText('Your account is deleted')).toBeVisible();
}
