/** An operator's work, through the screens. */
import { expect, type Page } from '@playwright/test';
import { chooseZone } from './area-steps';
import { DESK, type Visitor, type VisitorOptions } from './fixtures';
import { button, signInByCode } from './resident-steps';
import type { Server } from './server-process';

export interface InstructionToWrite {
  /** Zones to tick, or a function that draws with the steps of area-steps.ts. */
  area?: readonly string[] | ((page: Page) => Promise<void>);
  areaName?: string;
  /** By label: "The public", "Responders", "Supporting staff". */
  audiences?: readonly string[];
  instruction?: string;
  headline?: string;
}

export interface AlertToWrite extends InstructionToWrite {
  /** By label, as are the phase and the severity. */
  event?: string;
  phase?: string;
  severity?: string;
  isExercise?: boolean;
}

const link = (page: Page, name: string | RegExp) => page.getByRole('link', { name, exact: true });
export const confirmation = (page: Page) => page.getByRole('dialog', { name: /\?$/ });
export const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
export const outcome = (page: Page, text: string) =>
  page.getByRole('status').filter({ hasText: text });

/** Adds an operator to a started town, and signs them in. They end on the list of alerts. */
export async function arriveAsOperator(
  server: Server,
  visit: (options: VisitorOptions) => Promise<Visitor>,
  { name = 'Duty officer', ...options }: VisitorOptions & { name?: string } = {},
): Promise<Visitor> {
  const email = `${name.toLowerCase().replaceAll(' ', '.')}@example.org`;
  const admin = await server.signIn('admin');
  await admin.post('/api/members', { email, name, role: 'operator', organisationId: 'town-hall' });

  const visitor = await visit({ viewport: DESK, ...options });
  await visitor.page.goto('/staff');
  await link(visitor.page, 'Sign in').click();
  await signInByCode(visitor.page, server, email);
  await expect(visitor.page).toHaveURL(/\/staff\/alerts$/);
  return visitor;
}

/** From the list of alerts to a filled-in composer. */
export async function composeAlert(page: Page, alert: AlertToWrite): Promise<void> {
  await link(page, /^New alert/).click();
  await fillIn(page, { event: 'Fire', ...alert });
}

/** Changes only what is given. */
export async function fillIn(page: Page, alert: AlertToWrite): Promise<void> {
  const { event, phase, severity, isExercise, ...instruction } = alert;
  if (event) await page.getByRole('radio', { name: event, exact: true }).check();
  if (phase) await page.getByLabel('Phase').selectOption({ label: phase });
  if (severity) await page.getByLabel('Severity').selectOption({ label: severity });
  if (isExercise) await page.getByRole('switch', { name: 'This is an exercise' }).click();
  await writeInstruction(page, instruction);
}

export async function addInstruction(page: Page, instruction: InstructionToWrite): Promise<void> {
  await page.getByRole('button', { name: 'Add an instruction' }).click();
  await writeInstruction(page, instruction);
}

export async function review(page: Page): Promise<void> {
  await button(page, 'Review and send').click();
  await expect(confirmation(page)).toBeVisible();
}

export async function confirmSending(page: Page): Promise<void> {
  await confirmation(page)
    .getByRole('button', { name: /^Send / })
    .click();
}

/** From the list of alerts to the incident's page. Resolves with its id, once it has gone out. */
export async function sendAlert(page: Page, alert: AlertToWrite): Promise<string> {
  await composeAlert(page, alert);
  await review(page);
  await confirmSending(page);
  await expect(outcome(page, 'Alert sent')).toBeVisible();
  return new URL(page.url()).pathname.split('/').at(-1)!;
}

/** This and the next two start and end on the incident's page. */
export async function updateAlert(page: Page, changes: AlertToWrite): Promise<void> {
  await link(page, 'Update').click();
  await fillIn(page, changes);
  await review(page);
  await confirmSending(page);
  await expect(outcome(page, 'Update sent')).toBeVisible();
}

export async function sendAllClear(page: Page, instruction?: string): Promise<void> {
  await link(page, 'All-clear').click();
  if (instruction) await field(page, 'Instruction').first().fill(instruction);
  await confirmSending(page);
  await expect(outcome(page, 'All-clear sent')).toBeVisible();
}

export async function cancelAlert(page: Page): Promise<void> {
  await button(page, 'Cancel alert').click();
  await button(confirmation(page), 'Cancel the alert').click();
  await expect(outcome(page, 'Alert cancelled')).toBeVisible();
}

async function writeInstruction(page: Page, written: InstructionToWrite): Promise<void> {
  const { area = [], areaName, audiences, instruction, headline } = written;
  if (typeof area === 'function') await area(page);
  else for (const zone of area) await chooseZone(page, zone);
  if (areaName) await field(page, 'Name of the area').fill(areaName);

  for (const name of audiences ? ['The public', 'Responders', 'Supporting staff'] : []) {
    await page.getByRole('checkbox', { name, exact: true }).setChecked(audiences!.includes(name));
  }
  if (instruction) await field(page, 'Instruction').first().fill(instruction);
  if (headline) await field(page, 'Headline').first().fill(headline);
}
