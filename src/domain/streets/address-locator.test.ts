import { expect, it } from 'vitest';
import { onMap, SMALL_MAP } from '../../../tests/support/small-map';
import { distanceMeters } from '../geo/position';
import { createAddressLocator } from './address-locator';

const place = createAddressLocator(SMALL_MAP);

it.each([
  ['12 Mill Lane', 100, 0, false],
  ['12 MILL LN., Riverton, AB1 2CD', 100, 0, false],
  ['12, Mill Lane', 100, 0, false],
  ['Flat 2, 12a Mill Lane', 110, 0, false],
  ['12 N Mill Ln', 800, 500, false],
  ['R. 24 de Outubro, nº 100 - Moinhos, 90510-000', 700, 300, false],
  ['rua 24 de outubro 100 apto 12', 700, 300, false],
  ['Hauptstr. 5 b, 80331 München', 600, 400, false],
  ['14 Mill Lane', 120, 0, true],
  ['Short Close', 100, 100, true],
  ['9 Short Close', 100, 100, true],
])('places "%s"', (address, east, north, isApproximate) => {
  const found = place(address);
  expect(found).toMatchObject({ isApproximate });
  expect(distanceMeters(found.position, onMap(east, north))).toBeLessThan(2);
});

it.each([
  ['3 High Street', 'more than one High Street'],
  ['7 Mill Lane', 'that number more than once'],
  ['Mill Lane', 'no house number'],
  ['Rua 24 de Outubro', 'no house number'],
  ['1 Mill Lane', 'lacks that number'],
  ['60 Mill Lane', 'lacks that number'],
  ['15 Mill Lane', 'lacks that number'],
  ['12 Mill', 'no such street'],
  ['12 Mill Road', 'no such street'],
  ['12 Mill Lane West', 'no such street'],
  ['12 S Mill Lane', 'no such street'],
  ['Mill Lane & Short Close', 'no such street'],
  ['?', 'no such street'],
])('does not guess at "%s"', (address, reason) => {
  expect(place(address)).toContain(reason);
});
