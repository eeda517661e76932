import { AxeBuilder } from '@axe-core/playwright';
import { areaEditor, chooseZone, cutOut, drawCircle, drawPolygon } from './support/area-steps';
import { expect, PHONE, test } from './support/fixtures';
import { arriveAsOperator, composeAlert, field } from './support/operator-steps';
import { squareZone } from './support/samples';

test('an operator draws, cuts, mends and undoes an area', async ({ server, visit }) => {
  await server.start();
  await server.operator.act('zones.import', { zones: [squareZone('Centre')] });
  const { page } = await arriveAsOperator(server, visit);
  const editor = areaEditor(page);
  const size = editor.getByRole('status');
  const press = (name: string) => editor.getByRole('button', { name, exact: true }).click();
  await composeAlert(page, {});

  await chooseZone(page, 'Centre');
  await expect(size).toHaveText('Covers about 4.1 km².');
  await expect(field(page, 'Name of the area')).toHaveValue('Centre');
  await press('Undo');
  await expect(size).toHaveText('No area yet.');

  await drawPolygon(page, [
    [0.3, 0.3],
    [0.7, 0.3],
    [0.3, 0.8],
    [0.7, 0.8],
  ]);
  await expect(editor.getByRole('alert')).toContainText('An outline crosses itself');
  await press('Edit Shape 1');
  await press('Corner 3');
  await press('Remove corner 3');
  await expect(size).toContainText('Covers about');

  const triangle = await size.innerText();
  const map = editor.getByRole('region', { name: 'Map to draw the area on' });
  await map.scrollIntoViewIfNeeded();
  const box = (await map.boundingBox())!;
  await editor.getByRole('button', { name: 'Add a corner after corner 3' }).hover();
  await page.mouse.down();
  await page.mouse.move(box.x + 0.3 * box.width, box.y + 0.8 * box.height, { steps: 5 });
  await page.mouse.up();
  await expect(size).not.toHaveText(triangle);

  const square = await size.innerText();
  await cutOut(page, [
    [0.4, 0.4],
    [0.6, 0.4],
    [0.6, 0.7],
    [0.4, 0.7],
  ]);
  await expect(size).not.toHaveText(square);
  await press('Remove Cut-out 1');
  await expect(size).toHaveText(square);

  await press('Remove Shape 1');
  await drawCircle(page, [0.5, 0.5], [0.6, 0.5]);
  await editor.getByLabel('Radius in metres').fill('1000');
  await expect(size).toHaveText('Covers about 3.2 km².');
  await press('Edit Circle 1');
  await editor.getByRole('button', { name: 'Edge of the circle' }).press('ArrowRight');
  await expect(editor.getByLabel('Radius in metres')).toHaveValue(/^10[1-9]\d$/);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test('an operator on a phone encircles an address without the map', async ({ server, visit }) => {
  await server.start('--demo');
  const { page } = await arriveAsOperator(server, visit, { viewport: PHONE });
  const editor = areaEditor(page);
  await composeAlert(page, {});

  await editor.getByRole('button', { name: 'Around an address' }).click();
  await page.getByLabel('Street, address or place').fill('Kiln Lane');
  await page.getByLabel('Street, address or place').press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  await editor.getByLabel('Radius in metres').fill('');
  await expect(editor.getByRole('alert')).toContainText('a radius above zero');
  await editor.getByLabel('Radius in metres').fill('100');
  await expect(editor.getByRole('status')).toHaveText('Covers about 32,000 m².');
});
