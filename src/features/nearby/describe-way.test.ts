import { expect, it } from 'vitest';
import { offsetBy } from '../../domain/geo/position';
import { describeWay } from './describe-way';

const middle = { lat: 60, lon: 179.99 };

it.each([
  [500, -900, 'The middle of town'],
  [0, 5_000, '5 km north of the middle'],
  [5_000, 5_000, '7 km north-east of the middle'],
  [-100, -10_000, '10 km south of the middle'],
  [-5_000, 0, '5 km west of the middle'],
  [-5_000, 5_000, '7 km north-west of the middle'],
])('words %i m east and %i m north as "%s"', (east, north, expected) => {
  expect(describeWay(middle, offsetBy(middle, east, north))).toBe(expected);
});
