import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../src/domain/actions/clock';
import { offsetBy } from '../src/domain/geo/position';
import { sampleContent, samplePart } from './support/alert-samples';
import { chooseZone, cutOut, drawPolygon } from './support/area-steps';
import { DESK, expect, PHONE, test as base } from './support/fixtures';
import {
  addInstruction,
  arriveAsOperator,
  cancelAlert,
  composeAlert,
  confirmation,
  confirmSending,
  field,
  fillIn,
  outcome,
  review,
  sendAllClear,
  updateAlert,
} from './support/operator-steps';
import { button, signInByCode } from './support/resident-steps';
import { CENTRE, squareZone } from './support/samples';
import type { Server } from './support/server-process';

/** Two neighbouring zones, and an admin who also sends alerts. */
async function openTown(server: Server) {
  await server.start();
  const admin = await server.signIn('admin');
  const zones = [squareZone('Centre'), squareZone('Harbour', offsetBy(CENTRE, 2_000, 0))];
  await admin.act('zones.import', { zones });
  return { admin, alerts: () => admin.feed('live', 'alert') };
}

const test = base.extend<{ town: Awaited<ReturnType<typeof openTown>> }>({
  town: async ({ server }, use) => use(await openTown(server)),
});

const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true });
const rows = (page: Page, name: string) =>
  page.getByRole('list', { name, exact: true }).getByRole('link');
const trouble = (page: Page, text: string) => page.getByRole('alert').filter({ hasText: text });
const history = (page: Page) => page.getByRole('list', { name: 'Timeline' }).locator('> li');

async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa'])
    .analyze();
  expect(violations).toEqual([]);
}

test('an operator sends a crowd to two exits, updates, and gives the all-clear', async ({
  town,
  server,
  visit,
}) => {
  const { page } = await arriveAsOperator(server, visit);
  const paths: string[] = [];
  page.on('request', (request) => paths.push(new URL(request.url()).pathname));
  await page.goto('/staff/cases');
  await expect(page.getByText('No alert is live')).toBeVisible();
  await expect(link(page, 'Cases')).toBeHidden();

  await test.step('each fault takes the focus to its field', async () => {
    await composeAlert(page, { event: 'Crowd crush', area: ['Centre'] });
    await expect(page.getByText('People will read “From Hereabouts”')).toBeVisible();
    await page.getByRole('button', { name: 'Leave by [gate]' }).click();
    await button(page, 'Review and send').click();
    await expect(trouble(page, 'Fill in [gate] in the instruction.')).toBeVisible();
    await page.keyboard.type('the north gate');

    await field(page, 'Headline').fill('x'.repeat(93));
    await expect(page.getByText('93 of 90 characters: 3 too many')).toBeVisible();
    await addInstruction(page, {});
    await expect(button(page, 'Draw a shape')).toBeInViewport();
    await button(page, 'Use the area of instruction 1').click();
    await fillIn(page, { instruction: 'Leave by the quay', area: ['Harbour'] });
    await expect(trouble(page, 'The areas of instructions 1 and 2 overlap.')).toBeVisible();
    await button(page, 'Cut area 1 out of area 2').click();
    await expect(trouble(page, 'overlap')).toBeHidden();
    await page.getByRole('checkbox', { name: 'Centre' }).uncheck();

    await button(page, 'Review and send').click();
    await expect(
      trouble(page, 'Instruction 1: The headline is 3 characters too long'),
    ).toBeVisible();
    await expect(field(page, 'Headline')).toBeFocused();
    await field(page, 'Headline').fill('Crush at the main stage');
    await expect(page.getByRole('region', { name: 'Preview' })).toContainText('the north gate');
    await expectAccessible(page);
  });

  await test.step('the confirmation says who is warned where', async () => {
    await review(page);
    await expect(confirmation(page).getByRole('listitem')).toHaveText([
      /The public in Centre.*sound the alarm.*Leave by the north gate\. Walk/,
      /The public in Harbour.*Leave by the quay.*Crowd crush: Harbour/,
    ]);
    expect(await town.alerts()).toEqual([]);
    await confirmSending(page);
    await expect(outcome(page, 'Alert sent')).toContainText('by Duty officer');
    const capUrl = await page.getByRole('link', { name: 'CAP document' }).getAttribute('href');
    expect((await town.admin.get(capUrl!)).bytes.toString()).toContain('Leave by the quay');
  });

  await test.step('only the instruction that changed sounds again', async () => {
    await link(page, 'Update').click();
    await fillIn(page, { phase: 'Being fought', instruction: 'Leave by the west gate' });
    await review(page);
    await expect(confirmation(page).getByRole('listitem')).toHaveText([
      /Phones will sound again/,
      /Phones will not sound again/,
    ]);
    await confirmSending(page);
    await expect(outcome(page, 'Update sent')).toBeVisible();
    await expect
      .poll(town.alerts)
      .toMatchObject([{ parts: [{ soundVersion: 2 }, { soundVersion: 1 }] }]);
  });

  await sendAllClear(page);
  await expect(history(page)).toHaveText([
    /Alert sent.*Duty officer.*north gate/,
    /Update sent.*west gate/,
    /All-clear sent.*The danger is over/,
  ]);
  await page.getByText('Read version 1').click();
  await expect(history(page).first().getByText('Leave by the quay')).toBeVisible();
  await expectAccessible(page);

  await link(page, 'Back').click();
  await expect(rows(page, 'Ended')).toHaveText([/All clear/]);
  await expectAccessible(page);
  expect(paths.filter((path) => path.startsWith('/sync/org-'))).toEqual([]);
});

test('a draft outlasts a reload and a wrong clock, and two tabs send it once', async ({
  town,
  server,
  visit,
}) => {
  const { page, context } = await arriveAsOperator(server, visit);
  await context.clock.setSystemTime(Date.now() - 400 * DAY_MS);
  await composeAlert(page, {
    isExercise: true,
    async area() {
      await drawPolygon(page, [
        [0.2, 0.2],
        [0.7, 0.2],
        [0.45, 0.8],
      ]);
      await cutOut(page, [
        [0.38, 0.3],
        [0.52, 0.3],
        [0.45, 0.55],
      ]);
    },
    areaName: 'The school',
    instruction: 'Use the stairs',
  });
  await page.getByLabel('Add a language').selectOption({ label: 'Portuguese' });
  await expect(page.getByText('Translation missing')).toBeVisible();
  await field(page, 'Instruction').last().fill('Use as escadas');

  const other = await context.newPage();
  await other.goto('/staff/alerts/new');
  await expect(field(other, 'Instruction').last()).toHaveValue('Use as escadas');
  await review(other);
  await page.reload();
  await review(page);
  await expect(confirmation(page)).toContainText('It does not alarm the public.');
  await button(confirmation(page), 'Send exercise').dblclick();

  await expect(outcome(page, 'Alert sent')).toBeVisible();
  await expect(other).toHaveURL(page.url());
  const [alert, ...more] = await town.alerts();
  expect(more).toEqual([]);
  expect(alert.isExercise).toBe(true);
  expect(alert.parts[0].area.shape[0]).toHaveLength(2);
  expect(alert.parts[0].texts).toMatchObject([{ language: 'en' }, { language: 'pt' }]);
  expect(Math.abs(alert.expiresAt - alert.sentAt - 2 * HOUR_MS)).toBeLessThan(5 * MINUTE_MS);

  await updateAlert(page, { phase: 'Under control' });
  await expect.poll(town.alerts).toMatchObject([{ version: 2, parts: [{ soundVersion: 1 }] }]);

  await link(page, 'Update').click();
  await fillIn(page, { instruction: 'Use the back stairs' });
  await review(page);
  await expect(confirmation(page)).toContainText('but not in Portuguese. That text is left out');
  await expect(confirmation(page)).not.toContainText('Use as escadas');
  await button(confirmation(page), 'Back to the draft').click();
  await page.getByRole('checkbox', { name: 'The Portuguese text still holds' }).check();
  await review(page);
  await expect(confirmation(page)).toContainText('Use as escadas');
  await confirmSending(page);
  await expect(history(page)).toHaveCount(3);
  await link(page, 'Back').click();
  await expect(rows(page, 'Live')).toHaveText([/Fire: The school.*Exercise/]);
});

test('with no signal it says that nobody may be warned, and a refused update is mended', async ({
  town,
  server,
  visit,
}) => {
  const phone = await arriveAsOperator(server, visit, { viewport: PHONE, colorScheme: 'dark' });
  const { page } = phone;
  await phone.installed();

  await test.step('one alert is withdrawn, and one goes out with the signal', async () => {
    await composeAlert(page, { area: ['Harbour'], instruction: 'A false alarm' });
    await phone.goOffline();
    await review(page);
    await confirmSending(page);
    await expect(trouble(page, 'Not confirmed. Assume that nobody has been warned.')).toBeVisible();
    await expectAccessible(page);
    await button(page, 'Withdraw').click();
    await button(confirmation(page), 'Withdraw').click();

    await composeAlert(page, { instruction: 'Stay inside' });
    await chooseZone(page, 'Centre');
    await review(page);
    await confirmSending(page);
    await expect(trouble(page, 'nobody has been warned.')).toBeVisible();
    await phone.goOnline();
    await expect(outcome(page, 'Alert sent')).toBeVisible();
    await expect.poll(town.alerts).toMatchObject([{ parts: [{ areaName: 'Centre' }] }]);
  });

  await test.step('a colleague’s update gets there first', async () => {
    const [{ id }] = await town.alerts();
    await phone.goOffline();
    await link(page, 'Update').click();
    await fillIn(page, { instruction: 'Go to the cellar' });
    await review(page);
    await confirmSending(page);
    await expect(trouble(page, 'nobody has this update.')).toBeVisible();
    const content = sampleContent({ parts: [samplePart('Leave the town')] });
    await town.admin.act('alert.update', { id, seenVersion: 1, content });
    await phone.goOnline();

    await expect(trouble(page, 'Refused.')).toContainText('Someone else has just changed');
    await link(page, 'Mend and send again').click();
    await expect(trouble(page, 'has changed since you began')).toContainText('Leave the town');
    await expect(field(page, 'Instruction')).toHaveValue('Go to the cellar');
    await button(page, 'Review and send').click();
    await button(page, 'Go on with my text').click();
    await review(page);
    await confirmSending(page);
    await expect(outcome(page, 'Update sent')).toBeVisible();
    await expect(history(page)).toHaveText([/Stay inside/, /Admin.*Leave the town/, /the cellar/]);
  });

  await cancelAlert(page);
  await expect.poll(town.alerts).toMatchObject([{ isCancelled: true }]);
  await link(page, 'Use as a template').click();
  await expect(field(page, 'Instruction')).toHaveValue('Stay inside');
  await button(page, 'Starts at a set time').click();
  await review(page);
  await confirmSending(page);
  await expect(outcome(page, 'Alert sent')).toBeVisible();
  await link(page, 'Back').click();
  await expect(rows(page, 'Scheduled')).toHaveText([/Fire: Centre/]);
  await expect(rows(page, 'Ended')).toHaveText([/Cancelled/]);
});

test('an admin has cases and alerts, and makes an operator', async ({ town, server, visit }) => {
  const email = 'mayor@example.org';
  await town.admin.post('/api/members', { email, role: 'admin' });
  const { page } = await visit({ viewport: DESK });
  await page.goto('/staff');
  await link(page, 'Sign in').click();
  await signInByCode(page, server, email);
  await expect(page).toHaveURL(/\/staff\/cases$/);

  await link(page, 'Alerts').click();
  await page.getByRole('link', { name: /^Sources/ }).click();
  await expect(page).toHaveURL(/\/staff\/alerts\/sources$/);

  await link(page, 'People').click();
  await button(page, 'Add a person').click();
  await page.getByLabel('Email').fill('desk@example.org');
  await page.getByLabel('Role').selectOption({ label: 'Operator' });
  await page.getByLabel('Organisation').selectOption('town-hall');
  await button(page, 'Save').click();
  await expect
    .poll(async () => (await town.admin.get('/api/members')).body)
    .toContainEqual(expect.objectContaining({ email: 'desk@example.org', role: 'operator' }));
});
