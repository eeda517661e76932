import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { DAY_MS, HOUR_MS } from '../../src/domain/actions/clock';
import { offsetBy } from '../../src/domain/geo/position';
import { east, samplePart, squareAround } from '../support/alert-samples';
import { acknowledge, bannerOf, cardOf, listed, test } from '../support/alert-town';
import { expect } from '../support/fixtures';
import { carrying } from '../support/request-record';
import { button } from '../support/resident-steps';
import { CENTRE } from '../support/samples';

const SCHOOL = offsetBy(CENTRE, 0, 700);

const around = (centre, instruction: string) => [
  samplePart(instruction, { area: squareAround(centre) }),
];

async function addPlace(page: Page, name: string, choose: () => Promise<unknown>) {
  await button(page, 'Add a place').click();
  await page.getByLabel('Name').fill(name);
  await button(page, 'Save place').click();
  await expect(page.getByRole('alert')).toContainText('Say where it is');
  await expect(page.getByRole('button', { name: /^Pin/ })).toBeHidden();
  await choose();
  await expect(page.getByText(/The pin is (near|set)/)).toBeVisible();
  await button(page, 'Save place').click();
  await expect(button(page, name)).toBeVisible();
}

test('lists what applies here, at saved places and elsewhere, also offline', async ({
  town,
  tiles,
}) => {
  const person = await town.person({ position: CENTRE, colorScheme: 'dark' });
  const { page } = person;
  await person.open();
  await addPlace(page, 'Home', () => button(page, 'Where I am').click());
  await addPlace(page, 'School', async () => {
    await button(page, 'Find an address').click();
    await page.getByLabel('Street, address or place').fill('school lane');
    await page.getByRole('list', { name: 'Addresses' }).getByRole('button').first().click();
  });

  await town.send({ event: 'gas-leak', parts: around(SCHOOL, 'Stay inside') });
  await expect(bannerOf(page)).toContainText('School is in this area, but you are not.');
  await button(bannerOf(page), 'Dismiss').click();
  await expect(bannerOf(page)).toBeHidden();
  await town.send({ event: 'flood', parts: around(east(3_000), 'Go uphill') });
  const later = { startsAt: Date.now() + 5 * HOUR_MS, expiresAt: Date.now() + DAY_MS };
  await town.send({ event: 'storm', ...later, parts: around(east(3_000), 'Tie things down') });
  await town.send({ event: 'heat', severity: 'moderate', parts: around(CENTRE, 'Drink water') });
  await expect(bannerOf(page)).toContainText('Drink water');
  await expect(page.getByRole('img', { name: '2 alerts for you' })).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await person.goOffline();
  await page.reload();
  await expect(page.getByText('You are offline.')).toBeVisible();
  await expect(page.getByRole('main').getByRole('link', { name: 'this area' })).toContainText([
    'Extreme heat',
    'Gas leak',
    'Flood',
    'Storm · Starts',
  ]);
  await expect(listed(page, 'At your saved places')).toContainText('Stay inside');

  await button(page, 'School').click();
  await expect(page.getByRole('button', { name: /^Pin/ })).toBeVisible();
  await page.getByLabel('Name').fill('Nursery');
  await button(page, 'Save place').click();
  await expect(listed(page, 'At your saved places')).toContainText('Nursery is in this area');
  await button(page, 'Nursery').click();
  await button(page, 'Remove place').click();
  await expect(listed(page, 'Elsewhere')).toHaveCount(2);

  expect(await person.toneCount()).toBe(0);
  expect(carrying(person.requests.all, [CENTRE, SCHOOL])).toEqual([]);
  expect(tiles.requests).toEqual([]);
});

test('an alert’s page says when it is cancelled, or unknown', async ({ town }) => {
  const { page, open, takeFix, tone } = await town.person({ position: east(2_000) });
  await open();
  await takeFix();
  const id = await town.send();
  await listed(page, 'Elsewhere').click();
  await expect(page).toHaveURL(`/alerts/${id}`);
  await expect(page.getByRole('article')).toContainText('You are outside this area.');

  await town.operator.act('alert.cancel', { id });
  await expect(page.getByRole('heading', { name: 'This alert was cancelled' })).toBeVisible();
  await page.goto('/alerts/nothing');
  await expect(page.getByRole('heading', { name: 'There is no such alert now' })).toBeVisible();

  await page.getByRole('link', { name: 'See all alerts' }).click();
  await button(page, 'Try the alarm').click();
  await expect.poll(tone).toEqual(['start', 'stop']);
});

for (const [name, errorMs] of Object.entries({ ahead: 400 * DAY_MS, behind: -400 * DAY_MS })) {
  test(`a clock that is a year ${name} hides no alert`, async ({ town }) => {
    const person = await town.person({ position: CENTRE });
    const { page } = person;
    await person.context.clock.setSystemTime(Date.now() + errorMs);
    await person.open();
    await town.send();
    await expect(cardOf(page)).toHaveAccessibleName(/^Leave by the north gate/);
    await expect(cardOf(page)).not.toContainText('may have ended');
    await acknowledge(page);

    await person.goOffline();
    await person.context.clock.setSystemTime(Date.now() + errorMs + DAY_MS);
    await page.getByRole('link', { name: 'May have ended' }).click();
    await expect(page.getByRole('article')).toContainText('This alert may have ended.');
  });
}
