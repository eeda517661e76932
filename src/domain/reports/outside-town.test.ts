import { expect, it } from 'vitest';
import { isOutsideTown } from './outside-town';

const PORTO_ALEGRE = [-51.3, -30.1, -51.1, -30];
const ACROSS_THE_DATE_LINE = [179.9, -17, -179.9, -16.8];

it.each([
  ['the centre', { lat: -30.03, lon: -51.2 }, PORTO_ALEGRE, false],
  ['the outskirts', { lat: -29.995, lon: -51.2 }, PORTO_ALEGRE, false],
  ['the next town', { lat: -30.03, lon: -51.05 }, PORTO_ALEGRE, true],
  ['London', { lat: 51.5, lon: -0.1 }, PORTO_ALEGRE, true],
  ['a street past the date line', { lat: -16.9, lon: -179.95 }, ACROSS_THE_DATE_LINE, false],
])('knows whether %s is outside the town', (_, position, bounds, isOutside) => {
  expect(isOutsideTown(position, bounds)).toBe(isOutside);
});
