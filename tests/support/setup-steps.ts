/** Drives the guided set-up. Each step starts on its own screen, and ends on the next. */
import { expect, type Locator, type Page } from '@playwright/test';
import type { Mailbox } from './mailbox';
import { button, link } from './resident-steps';
import { plainPhoto } from './samples';
import type { Server } from './server-process';
import { sharedFile } from './shared-data';

export const CLERK_EMAIL = 'clerk@example.org';

export const PORTO_ALEGRE = {
  boundary: sharedFile('city/porto-alegre/municipality.geojson'),
  streets: sharedFile('city/porto-alegre/streets.osm.pbf'),
  zones: sharedFile('city/porto-alegre/areas.geojson'),
};

type Files = Parameters<Locator['setInputFiles']>[0];

export function goToStaffPage(page: Page, name: string): Promise<void> {
  return page.getByRole('navigation', { name: 'Staff' }).getByRole('link', { name }).click();
}

export async function chooseFile(page: Page, files: Files, opener = /^Choose (a|another) file$/) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: opener }).click();
  await (await chooser).setFiles(files);
}

/** Follows the link that the server printed, to the checklist. `SMTP_URL` must be the mailbox's. */
export async function becomeFirstAdmin(page: Page, server: Server, mailbox: Mailbox) {
  const findLink = () => /http\S+first-admin#\S+/.exec(server.lines.join('\n'))?.[0];
  await expect.poll(findLink).toBeDefined();
  await page.goto(findLink()!);
  await page.getByLabel('Your name').fill('The clerk');
  await button(page, 'Become the admin').click();

  await enterEmailedCode(page, mailbox, CLERK_EMAIL);
  await button(page, 'Confirm').click();
  await expect(link(page, 'Start the set-up')).toBeVisible();
}

async function enterEmailedCode(page: Page, mailbox: Mailbox, email: string) {
  await page.getByRole('textbox', { name: 'email' }).fill(email);
  await button(page, 'Send me a code').click();
  await expect(() => mailbox.codeFor(email)).toPass({ timeout: 20_000 });
  await page.getByLabel('Code').fill(mailbox.codeFor(email));
}

/** From the sign-in screen, to wherever it leads. */
export async function signInByEmail(page: Page, mailbox: Mailbox, email: string) {
  await enterEmailedCode(page, mailbox, email);
  await button(page, 'Sign in').click();
  await expect(page).not.toHaveURL(/\/sign-in/);
}

export async function invite(page: Page, email: string, role: string, organisation: string) {
  await goToStaffPage(page, 'People');
  await button(page, 'Add a person').click();
  const sheet = page.getByRole('dialog');
  await sheet.getByLabel('Email', { exact: true }).fill(email);
  await sheet.getByLabel('Role', { exact: true }).selectOption(role);
  await sheet.getByLabel('Organisation', { exact: true }).selectOption(organisation);
  await button(sheet, 'Save').click();
  await expect(page.getByRole('list', { name: organisation })).toContainText(email);
}

/** The first link in the first letter to that address. */
export async function linkSentTo(mailbox: Mailbox, email: string): Promise<string> {
  const letter = () => mailbox.letters.find(({ to }) => to.includes(email));
  await expect.poll(letter).toBeDefined();
  const text = letter()!.source.replaceAll('=\r\n', '').replaceAll('=3D', '=');
  return /http\S+/.exec(text.slice(text.indexOf('\r\n\r\n')))![0];
}

export async function addOrganisation(page: Page, name: string, kind = 'Department') {
  await button(page, 'Add an organisation').click();
  await page.getByRole('dialog').getByLabel('Name').fill(name);
  await page.getByRole('dialog').getByLabel('Kind').selectOption(kind);
  await button(page.getByRole('dialog'), 'Save').click();
  await expect(page.getByRole('list', { name: 'Organisations' })).toContainText(name);
}

/** In the routing table. `place` is such as "Pothole in any zone". */
export async function routeInTable(page: Page, place: string, organisation: string) {
  await page.getByRole('button', { name: `${place}:` }).click();
  await page.getByRole('dialog').getByLabel('Goes to').selectOption(organisation);
  await button(page.getByRole('dialog'), 'Save').click();
  await expect(button(page, `${place}: ${organisation}`)).toBeVisible();
}

/**
 * From the checklist, through every step, and back. Potholes go to the contractor "Obras", and all
 * else to "Town hall". `atEach` is called on each step once it is filled in.
 */
export async function setUpPortoAlegre(page: Page, atEach?: (title: string) => Promise<void>) {
  async function step(title: string, fill?: () => Promise<unknown>) {
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
    await fill?.();
    await atEach?.(title);
    await page.getByRole('button', { name: /^(Save and continue|Continue|Finish)$/ }).click();
  }
  const field = (label: string) => page.getByLabel(label, { exact: true });
  const shows = (text: string | RegExp) => expect(page.getByText(text)).toBeVisible();

  await link(page, 'Start the set-up').click();
  await step('Name', () => field('The town’s name').fill('Porto Alegre'));
  await step('Logo', async () => {
    const crest = { name: 'crest.jpg', mimeType: 'image/jpeg', buffer: await plainPhoto() };
    await chooseFile(page, crest, /^Choose a picture$/);
    await expect(page.getByRole('img', { name: 'The logo' })).toBeVisible();
  });
  await step('Colour', () => field('Colour code').fill('#1D4F91'));
  await step('Language', () => field('The town’s language').selectOption('pt-BR'));
  await step('Time zone', () => field('The town’s time zone').selectOption('America/Sao_Paulo'));
  await step('Emergency number', () => field('Number to call').fill('190'));
  await step('Boundary', async () => {
    await chooseFile(page, PORTO_ALEGRE.boundary);
    await shows('This outline becomes the boundary.');
  });
  await step('Streets', async () => {
    await chooseFile(page, PORTO_ALEGRE.streets);
    await shows(/[\d,]+ streets and/);
  });
  await step('Zones', async () => {
    await button(page, 'Upload zones').click();
    await chooseFile(page, PORTO_ALEGRE.zones);
    await shows('42 zones found');
    await shows('These names are numbers');
    await atEach?.('Upload zones');
    await button(page, 'Add 42 zones').click();
    await shows('The town has 42 zones.');
    await expect(page.getByRole('dialog')).toBeHidden();
  });
  await step('Organisations', () => addOrganisation(page, 'Obras', 'Contractor'));
  await step('Routing', () => routeInTable(page, 'Pothole in any zone', 'Obras'));
  await step('Categories');
  await step('Modules');
  await step('Test email', async () => {
    await button(page, 'Send a test email').click();
    await shows('The mail server took an email');
  });
  await shows('The town is set up');
}
