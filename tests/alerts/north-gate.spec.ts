import { buildArea } from '../../src/domain/geo/build-area';
import { offsetBy, type Position } from '../../src/domain/geo/position';
import { samplePart, sampleContent } from '../support/alert-samples';
import { acknowledge, cardOf, listed, test, type Person } from '../support/alert-town';
import { expect } from '../support/fixtures';
import { carrying } from '../support/request-record';
import { button } from '../support/resident-steps';
import { CENTRE } from '../support/samples';

const at = (eastMeters: number, northMeters: number) => offsetBy(CENTRE, eastMeters, northMeters);
const square = (half: number) => [
  at(-half, -half),
  at(half, -half),
  at(half, half),
  at(-half, half),
];

const FAIRGROUND = square(500);
const LAKE = square(200);
const INSIDE = at(-350, 137);
const IN_THE_HOLE = at(23, -31);
const OUTSIDE = at(-1_870, 1_411);
const TRACK = [2_400, 1_500, 900, 700, 580, 420, 350].map((east) => at(east, -263));

async function everyone(people: Person[], step: (person: Person) => Promise<unknown>) {
  for (const person of people) await step(person);
}

test('warns exactly those in danger, and no request tells who they are', async ({
  town,
  tiles,
}) => {
  test.slow();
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
    everyone(people, async ({ open, page, requests, takeFix }) => {
      await open('/nearby');
      await button(page, 'Map').click();
      await requests.through(/\/\d+\/\d+\/\d+\.png/);
      await page.getByRole('link', { name: 'Alerts' }).click();
      await expect(page.getByRole('heading', { name: 'No alerts right now' })).toBeVisible();
      await takeFix();
    }));
  const tileCount = tiles.requests.length;

  const area = buildArea({ polygons: [[FAIRGROUND]], circles: [], exclusions: [LAKE] });
  const id = await town.send({ parts: [samplePart(undefined, { area })] });
  const update = (seenVersion, more) =>
    town.operator.act('alert.update', { id, seenVersion, content: sampleContent(more) });

  await test.step('only the person inside is alarmed', async () => {
    const card = cardOf(inside.page);
    await expect(card).toHaveAccessibleName(/^Leave by the north gate/);
    await expect(card.getByRole('img', { name: 'You are here' })).toBeAttached();
    await acknowledge(inside.page);
    await expect(listed(inside.page, 'Where you are')).toContainText('Leave by the north gate');

    await everyone([...safe, walker], async ({ page, requests }) => {
      await expect(listed(page, 'Elsewhere')).toContainText('You are outside this area.');
      await expect(cardOf(page)).toBeHidden();
      await requests.through(/\/AlertScreen-.*js/);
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
    await update(1, { phase: 'being-fought', parts: [samplePart(undefined, { area })] });
    await everyone(people, async ({ page }) => {
      await expect(page.getByRole('link', { name: 'Being fought' })).toBeVisible();
      await expect(cardOf(page)).toBeHidden();
    });
    expect(await toneCounts()).toEqual([1, 0, 0, 1]);
  });

  await test.step('a new instruction sounds again', async () => {
    await update(2, {
      phase: 'being-fought',
      parts: [samplePart('Leave by the east gate', { area })],
    });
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
    await town.operator.act('alert.cancel', { id });
    await everyone(people, async ({ page }) => {
      await expect(page.getByRole('heading', { name: 'No alerts right now' })).toBeVisible();
      await expect(cardOf(page)).toBeHidden();
    });
    expect(await toneCounts()).toEqual([2, 0, 0, 2]);
  });

  await test.step('no request carried a position', () => {
    const asked = people.flatMap(({ requests }) => requests.all);
    const onTheWire = asked.filter(({ seenAt }) => seenAt === 'wire').map(({ url }) => url);
    expect(tileCount).toBeGreaterThan(0);
    expect(onTheWire).toContainEqual(expect.stringContaining(tiles.requests[0]!.path));
    expect(carrying(asked, [INSIDE, IN_THE_HOLE, OUTSIDE, ...TRACK])).toEqual([]);
  });

  await test.step('no request depended on a position: all four asked for the same', async () => {
    for (const { requests } of [inside, inTheHole, walker]) {
      await expect.poll(() => requests.gist()).toEqual(outside.requests.gist());
    }
    expect(tiles.requests).toHaveLength(tileCount);
  });
});
