import type { Page } from '@playwright/test';
import { offsetBy, type Position } from '../../src/domain/geo/position';
import { acknowledge, cardOf, listed, test, type Person } from '../support/alert-town';
import { areaEditor, cutOut, drawPolygon } from '../support/area-steps';
import { expect } from '../support/fixtures';
import { arriveAsOperator, cancelAlert, sendAlert, updateAlert } from '../support/operator-steps';
import { carrying } from '../support/request-record';
import { button } from '../support/resident-steps';
import { CENTRE } from '../support/samples';

const at = (eastMeters: number, northMeters: number) => offsetBy(CENTRE, eastMeters, northMeters);

const INSIDE = at(-350, 137);
const IN_THE_HOLE = at(23, -31);
const OUTSIDE = at(-1_870, 1_411);
const TRACK = [2_400, 1_500, 900, 700, 580, 420, 350].map((east) => at(east, -263));

const TILE = /\/\d+\/\d+\/\d+\.png$/;
const tilesOf = ({ requests }: Person) =>
  requests.all.flatMap(({ seenAt, url }) => (seenAt === 'wire' && url.match(TILE)) || []);

/** A square of 1,000 m without its middle 400 m. The map opens on the centre, and shows its scale. */
async function drawFairground(page: Page) {
  const scale = areaEditor(page).getByText(/^\d+ k?m$/);
  const [count, unit] = (await scale.innerText()).split(' ');
  const scaleMeters = Number(count) * (unit === 'km' ? 1_000 : 1);
  const pixelsPerMeter = (await scale.boundingBox())!.width / scaleMeters;
  const { width, height } = (await areaEditor(page).locator('.leaflet-container').boundingBox())!;

  function square(sideMeters: number) {
    const half = (sideMeters * pixelsPerMeter) / 2;
    const [left, right] = [0.5 - half / width, 0.5 + half / width];
    const [top, bottom] = [0.5 - half / height, 0.5 + half / height];
    return [
      [left, top],
      [right, top],
      [right, bottom],
      [left, bottom],
    ] as const;
  }
  await drawPolygon(page, square(1_000));
  await cutOut(page, square(400));
}

async function everyone(people: Person[], step: (person: Person) => Promise<unknown>) {
  for (const person of people) await step(person);
}

test('warns exactly those in danger, and no request tells who they are', async ({
  town,
  tiles,
  server,
  visit,
}) => {
  test.slow();
  const operator = (await arriveAsOperator(server, visit)).page;
  const arrive = (position: Position) => town.person({ position });
  const inside = await arrive(INSIDE);
  const inTheHole = await arrive(IN_THE_HOLE);
  const outside = await arrive(OUTSIDE);
  const walker = await arrive(TRACK[0]!);
  const people = [inside, inTheHole, outside, walker];
  const safe = [inTheHole, outside];
  const inDanger = [inside, walker];
  const toneCounts = () => Promise.all(people.map(({ toneCount }) => toneCount()));

  await test.step('four people look at the map of the town, and then at the alerts', () =>
    everyone(people, async ({ open, page, requests }) => {
      await open('/nearby');
      await button(page, 'Map').click();
      await requests.through(TILE);
      await page.getByRole('link', { name: 'Alerts' }).click();
      await expect(page.getByRole('heading', { name: 'No alerts right now' })).toBeVisible();
    }));
  await everyone(people, ({ takeFix }) => takeFix());
  const tilesBefore = people.flatMap(tilesOf);

  await test.step('the operator draws the fairground without its lake, and sends', () =>
    sendAlert(operator, {
      severity: 'Severe',
      area: drawFairground,
      areaName: 'The fairground',
      instruction: 'Leave by the north gate',
      headline: 'Fire at the fair',
    }));

  await test.step('only the person inside is alarmed', async () => {
    const card = cardOf(inside.page);
    await expect(card).toHaveAccessibleName(/^Leave by the north gate/);
    await expect(card.getByRole('img', { name: 'You are here' })).toBeAttached();
    await acknowledge(inside.page);
    await expect(listed(inside.page, 'Where you are')).toContainText('Leave by the north gate');

    await everyone([...safe, walker], async ({ page }) => {
      await expect(listed(page, 'Elsewhere')).toContainText('You are outside this area.');
      await expect(cardOf(page)).toBeHidden();
    });
    expect(await toneCounts()).toEqual([1, 0, 0, 0]);
  });

  await test.step('the signal goes, and the one who walks in is warned all the same', async () => {
    await everyone(people, ({ goOffline }) => goOffline());
    await expect(walker.page.getByText('These alerts still warn you')).toBeVisible();
    for (const position of TRACK) await walker.moveTo(position);

    const card = cardOf(walker.page);
    await expect(card).toHaveAccessibleName(/^Leave by the north gate/);
    await expect(card.getByRole('img', { name: 'You are here' })).toBeAttached();
    await acknowledge(walker.page);
    expect(await toneCounts()).toEqual([1, 0, 0, 1]);

    await everyone(people, async ({ goOnline, requests }) => {
      await goOnline();
      await requests.through(/\/sync\/events/, /\/sync\/events/, /\/sync\/live\//);
    });
  });

  await test.step('a new phase replaces the alert without a sound', async () => {
    await updateAlert(operator, { phase: 'Being fought' });
    await everyone(people, async ({ page }) => {
      await expect(page.getByRole('link', { name: 'Being fought' })).toBeVisible();
      await expect(cardOf(page)).toBeHidden();
    });
    expect(await toneCounts()).toEqual([1, 0, 0, 1]);
  });

  await test.step('a new instruction sounds again', async () => {
    await updateAlert(operator, { instruction: 'Leave by the east gate' });
    await everyone(inDanger, ({ page }) =>
      expect(cardOf(page)).toHaveAccessibleName(/^Leave by the east gate/),
    );
    await expect.poll(toneCounts).toEqual([2, 0, 0, 2]);
  });

  await test.step('after a reload the card is still there, and silent', async () => {
    await everyone(people, async ({ page, requests }) => {
      await page.reload();
      await requests.through(/\/alerts$/, /\/sync\/events/, /\/sync\/live\//);
    });
    await everyone(inDanger, ({ page }) =>
      expect(button(cardOf(page), 'I understand')).toBeEnabled(),
    );
    await everyone(safe, ({ page }) => expect(listed(page, 'Elsewhere')).toBeVisible());
    expect(await toneCounts()).toEqual([2, 0, 0, 2]);
  });

  await test.step('a cancel takes it off every screen', async () => {
    await cancelAlert(operator);
    await everyone(people, async ({ page }) => {
      await expect(page.getByRole('heading', { name: 'No alerts right now' })).toBeVisible();
      await expect(cardOf(page)).toBeHidden();
    });
    expect(await toneCounts()).toEqual([2, 0, 0, 2]);
    await everyone(safe, ({ page }) => expect(page.getByText('Alert cancelled')).toBeHidden());
  });

  await test.step('no request carried a position', () => {
    const asked = people.flatMap(({ requests }) => requests.all);
    const served = tiles.requests.map(({ path }) => path);
    expect(served).toContain(tilesBefore[0]);
    expect(carrying(asked, [INSIDE, IN_THE_HOLE, OUTSIDE, ...TRACK])).toEqual([]);
  });

  await test.step('no request depended on a position: all four asked for the same', async () => {
    for (const { requests } of [inside, inTheHole, walker]) {
      await expect.poll(() => requests.gist()).toEqual(outside.requests.gist());
    }
    expect(people.flatMap(tilesOf)).toEqual(tilesBefore);
  });
});
