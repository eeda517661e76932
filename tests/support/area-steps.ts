/** Drives the area editor. Points are fractions of its map, from the top left corner. */
import { expect, type Locator, type Page } from '@playwright/test';

export type Spot = readonly [across: number, down: number];

/** Where a page has several, pass the part of it that holds the one to use. */
type Within = Page | Locator;

export function areaEditor(within: Within): Locator {
  return within.getByRole('group', { name: 'Area editor' });
}

/** Keep clear of the zoom buttons, in the top right corner. */
export function drawPolygon(within: Within, corners: readonly Spot[]): Promise<void> {
  return drawWith('Draw a shape', within, corners);
}

export function drawCircle(within: Within, centre: Spot, edge: Spot): Promise<void> {
  return drawWith('Draw a circle', within, [centre, edge]);
}

export function cutOut(within: Within, corners: readonly Spot[]): Promise<void> {
  return drawWith('Cut out a part', within, corners);
}

export async function chooseZone(within: Within, name: string): Promise<void> {
  await areaEditor(within).getByRole('checkbox', { name, exact: true }).check();
}

async function drawWith(tool: string, within: Within, spots: readonly Spot[]): Promise<void> {
  const editor = areaEditor(within);
  await editor.getByRole('button', { name: tool }).click();
  const map = editor.locator('[data-drawing]');
  const handles = editor.getByRole('button', {
    name: /^(Corner \d+|(Centre|Edge) of the circle)$/,
  });
  await expect(handles).toHaveCount(0);

  const { width, height } = (await map.boundingBox())!;
  for (const [count, [across, down]] of spots.entries()) {
    await map.click({ position: { x: across * width, y: down * height } });
    await expect(handles).toHaveCount(count + 1);
  }
  await editor.getByRole('button', { name: 'Done' }).click();
}
