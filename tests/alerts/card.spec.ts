import { AxeBuilder } from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { VIBRATION_MS } from '../../src/domain/alerts/tone';
import { east, sampleContent, samplePart, squareAround } from '../support/alert-samples';
import { acknowledge, bannerOf, cardOf, listed, test } from '../support/alert-town';
import { capXml, infoXml, postCap } from '../support/cap-messages';
import { DESK, expect } from '../support/fixtures';
import { button, link, signInByCode } from '../support/resident-steps';
import { CENTRE, plainPhoto } from '../support/samples';

const MARKUP = '<img src=x onerror="window.wasRun=true"><b>bold</b> {count}';
const ARABIC = 'غادر من البوابة الشمالية';
const IN_TWO_LANGUAGES = samplePart(undefined, {
  texts: [
    { ...samplePart().texts[0], details: MARKUP },
    { language: 'ar', headline: 'حريق في المعرض', instruction: ARABIC, details: '' },
  ],
});

const violationsOn = async (page: Page) => (await new AxeBuilder({ page }).analyze()).violations;
const colourOf = (card: Locator) =>
  card.getByRole('article').evaluate((each) => getComputedStyle(each).backgroundColor);

/** Of all the text that the page draws on the card. */
function smallestTextPixels(card: Locator) {
  return card.evaluate((dialog) => {
    const withText = [...dialog.querySelectorAll('*')].filter((element) =>
      [...element.childNodes].some((node) => node instanceof Text && node.data.trim()),
    );
    return Math.min(...withText.map((each) => parseFloat(getComputedStyle(each).fontSize)));
  });
}

test('the card covers an open sheet, is read and heard, and gives the sheet back', async ({
  town,
  server,
}) => {
  const logo = `data:image/jpeg;base64,${(await plainPhoto()).toString('base64')}`;
  const authority = { name: 'Fire brigade', webUrl: 'https://example.org/', languages: ['en'] };
  await server.operator.act('authority.save', { ...authority, logo });
  const { page, open, tone, vibrations, speech } = await town.person({
    position: CENTRE,
    locale: 'ar-EG',
  });
  const card = cardOf(page);
  await open();
  await button(page, 'Add a place').click();
  await page.getByLabel('Name').fill('Grandmother’s');
  await town.send({ parts: [IN_TWO_LANGUAGES], webUrl: 'https://example.org/fire' });

  const instruction = card.getByRole('heading');
  await expect(instruction).toHaveText(ARABIC);
  await expect(instruction).toHaveAttribute('lang', 'ar');
  await expect(instruction).toHaveCSS('direction', 'rtl');
  await expect(button(card, 'I understand')).toBeEnabled();
  await page.keyboard.type(' house\n');
  expect(await tone()).toEqual(['start']);
  expect((await vibrations())[0]!.slice(0, VIBRATION_MS.length)).toEqual(VIBRATION_MS);

  await button(card, 'Read aloud').click();
  await expect(card.getByText('no voice of its own for this language')).toBeVisible();
  await button(card, 'English').click();
  await button(card, 'Read aloud').click();
  await expect.poll(speech).toContainEqual({ voice: 'English', text: 'You are in this area.' });
  expect((await speech())[0]).toEqual({ voice: 'English', text: 'Leave by the north gate' });
  expect(await tone()).toEqual(['start', 'stop']);

  await expect(card.getByRole('img', { name: 'Logo of Fire brigade' })).toBeVisible();
  await expect(link(card, 'example.org')).toHaveAttribute('href', authority.webUrl);
  await expect(card.getByText(MARKUP)).toBeVisible();
  await expect(link(card, 'More about this alert')).toHaveAttribute(
    'href',
    'https://example.org/fire',
  );
  await expect(card.getByRole('img', { name: 'You are here' })).toBeAttached();
  expect(await smallestTextPixels(card)).toBeGreaterThanOrEqual((17 * 96) / 72);
  expect(await violationsOn(page)).toEqual([]);

  await page.setViewportSize({ width: 320, height: 568 });
  await page.addStyleTag({ content: 'html { font-size: 200% }' });
  await expect(button(card, 'I understand')).toBeInViewport({ ratio: 1 });
  const scroller = card.getByRole('group', { name: 'Alert' });
  expect(await scroller.evaluate((each) => each.scrollWidth - each.clientWidth)).toBe(0);

  await acknowledge(page);
  await expect(page.getByLabel('Name')).toHaveValue('Grandmother’s');
  await expect(page.getByLabel('Name')).toBeFocused();
});

test('an open card announces an update, and the all-clear keeps its colour', async ({ town }) => {
  const id = await town.send();
  const { page, open, tone } = await town.person({ position: CENTRE });
  const card = cardOf(page);
  await open();
  const colour = await colourOf(card);

  const content = sampleContent({ phase: 'under-control' });
  await town.operator.act('alert.update', { id, seenVersion: 1, content });
  await expect(card.getByRole('alert')).toHaveText(/^Updated. Leave by the north.*Under control$/);
  await acknowledge(page);
  expect(await tone()).toEqual(['start', 'stop']);

  const texts = [{ language: 'en', headline: 'It is out', instruction: 'Come back', details: '' }];
  await town.operator.act('alert.all-clear', { id, seenVersion: 2, texts });
  await bannerOf(page).getByRole('link', { name: 'Come back' }).click();
  await expect(page.getByRole('article').getByText('All clear')).toBeVisible();
  await expect(bannerOf(page)).toBeHidden();
  expect(await colourOf(page.getByRole('main'))).toBe(colour);
  expect(await tone()).toEqual(['start', 'stop']);
  expect(await violationsOn(page)).toEqual([]);
});

test('two alarms stack, and the end of one never hides the other', async ({ town }) => {
  const gasId = await town.send({ event: 'gas-leak', parts: [samplePart('Open the windows')] });
  const fireId = await town.send({ severity: 'extreme' });
  const { page, open } = await town.person({ position: CENTRE });
  const card = cardOf(page);
  await open();
  await expect(card.getByRole('heading')).toHaveText('Leave by the north gate');
  await expect(card.getByRole('img', { name: 'You are here' })).toBeInViewport();
  await button(card, 'Next: 1 more alert').click();
  await expect(card.getByRole('heading')).toHaveText('Open the windows');
  await acknowledge(page);

  const texts = [{ language: 'en', headline: 'Come back', instruction: 'Come back', details: '' }];
  await town.operator.act('alert.all-clear', { id: fireId, seenVersion: 1, texts });
  const stillApplies = 'Another alert still applies here: Gas leak';
  await expect(bannerOf(page)).toHaveText(`${stillApplies}Only for The north field:Come back`);
  await town.send({ severity: 'minor', parts: [samplePart('Mind the hoses')] });
  await expect(bannerOf(page)).toContainText(/^Mind the hoses.*1 more new alert$/);
  await button(bannerOf(page), 'Dismiss').click();
  await bannerOf(page).getByRole('link', { name: 'Come back' }).click();
  await link(page.getByRole('article'), stillApplies).click();
  await expect(page).toHaveURL(`/alerts/${gasId}`);

  await town.operator.act('alert.cancel', { id: gasId });
  const cancelled = page.getByRole('region', { name: 'Cancelled alert' });
  await expect(cancelled).toHaveText(
    'Alert cancelled: Gas leak Another alert still applies here: Fire',
  );
  await button(cancelled, 'Dismiss').click();
  await expect(cancelled).toBeHidden();
});

test('an outside authority’s alert bears its name, and says a lone headline once', async ({
  town,
  server,
}) => {
  const message = capXml('flood', { infos: [infoXml({ instruction: null })] });
  await postCap(server, town.operator.token, message);
  const { page, open } = await town.person({ position: CENTRE });
  await open();

  await expect(cardOf(page).getByText('From Weather Service')).toBeVisible();
  await expect(cardOf(page).getByText('The river is flooding')).toHaveCount(1);
  await acknowledge(page);
  await expect(listed(page, 'Where you are').getByText('The river is flooding')).toHaveCount(1);
});

test('says so where the browser holds the tone back, until the first touch', async ({ town }) => {
  await town.send();
  const { page, context, open } = await town.person({ position: CENTRE });
  await context.addInitScript(() => {
    let isTouched = false;
    addEventListener('pointerdown', () => (isTouched = true), true);
    const { resume } = AudioContext.prototype;
    AudioContext.prototype.resume = function () {
      return isTouched
        ? resume.call(this)
        : this.suspend().then(() => new Promise(() => undefined));
    };
  });
  await open();

  const note = cardOf(page).getByText('plays no sound until you touch the screen');
  await expect(note).toBeVisible();
  await cardOf(page).getByRole('heading').click();
  await expect(note).toBeHidden();
});

test('with location denied, it is loud and names each area’s instruction', async ({ town }) => {
  const south = { id: 'south', areaName: 'The car park', area: squareAround(east(600)) };
  await town.send({ parts: [samplePart(), samplePart('Leave by the east gate', south)] });
  const { page, open, toneCount } = await town.person();
  await open();

  await expect(cardOf(page)).toHaveAccessibleName(
    /^Fire: find your area The north field: Leave by the north gate.*The car park: Leave by the east gate/,
  );
  await expect(cardOf(page)).toHaveAccessibleDescription(/^Fire · Detected .* We cannot tell/);
  await page.setViewportSize({ width: 320, height: 568 });
  for (const name of ['north gate', 'east gate']) {
    await expect(cardOf(page).getByRole('heading', { name })).toBeInViewport({ ratio: 1 });
  }
  await expect(button(cardOf(page), 'Scroll down')).toBeVisible();
  await acknowledge(page);
  expect(await toneCount()).toBe(1);
  await expect(listed(page, 'May apply where you are')).toContainText(
    'The car park: Leave by the east gate',
  );
  await expect(page.getByText('Without it, every severe alert in town is loud.')).toBeVisible();
  expect(await violationsOn(page)).toEqual([]);
});

test('staff rehearse an exercise in full, and get what residents never see', async ({
  town,
  server,
}) => {
  const email = 'crew@example.org';
  const member = { email, name: 'Crew', role: 'field_worker', organisationId: 'town-hall' };
  await (await server.signIn('admin')).post('/api/members', member);
  const crew = await town.person({ position: CENTRE, viewport: DESK });
  await crew.open('/staff');
  await link(crew.page, 'Sign in').click();
  await signInByCode(crew.page, server, email);
  const resident = await town.person({ position: CENTRE });
  await resident.open();

  await town.send({ parts: [samplePart('Go to the pump house', { audiences: ['responders'] })] });
  await expect(cardOf(crew.page)).toContainText('Responders only');
  await acknowledge(crew.page);

  await town.send({ isExercise: true });
  await expect(cardOf(crew.page)).toHaveAccessibleName(/^EXERCISE Not a real emergency Leave by/);
  await button(cardOf(crew.page), 'Read aloud').click();
  await expect.poll(async () => (await crew.speech()).at(-1)?.text).toMatch(/^Exercise/);
  expect((await crew.speech())[0]!.text).toBe('Exercise. This is not a real emergency.');
  await acknowledge(crew.page);
  await link(crew.page, 'Alerts for me').click();
  await expect(listed(crew.page, 'Where you are')).toContainText(['pump house', 'EXERCISE']);

  await expect(bannerOf(resident.page)).toContainText('EXERCISE');
  await expect(listed(resident.page, 'Where you are')).toHaveText([/^EXERCISE/]);
  await expect(cardOf(resident.page)).toBeHidden();
  expect(await resident.toneCount()).toBe(0);
});
