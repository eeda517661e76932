import { expect, it } from 'vitest';
import type { Bounds } from '../geo/position';
import { extentOf, outsideWarning, withinTown } from './outside-rows';

const TOWN: Bounds = [-51.3, -30.27, -51.01, -29.93];
const INSIDE = { lat: -30.03, lon: -51.22 };
const SWAPPED = { lat: -51.22, lon: -30.03 };
const ELSEWHERE = { lat: 32.7, lon: -117.1 };

const rows = (...positions) => positions.map((position, at) => ({ row: at + 2, position }));

it('says nothing of rows in the town or its outskirts, nor in a town without an extent', () => {
  expect(outsideWarning(rows(INSIDE, { lat: -29.925, lon: -51.2 }), TOWN)).toBeUndefined();
  expect(outsideWarning(rows(ELSEWHERE), extentOf([], null))).toBeUndefined();
});

it('counts the zones that lie beyond the streets as part of the town', () => {
  const extent = extentOf([{ bounds: TOWN }], { bounds: [-51.24, -30.05, -51.2, -30.02] });
  expect(outsideWarning(rows({ lat: -30.2, lon: -51.1 }), extent)).toBeUndefined();
});

it('knows a town across the 180th meridian', () => {
  const both = rows({ lat: -17, lon: 179.9 }, { lat: -17, lon: -179.9 }, { lat: -17, lon: 0 });
  expect(outsideWarning(both, [179, -18, -179, -16])).toMatch(/^Row 4 lies outside the town\./);
});

it("tells another town's file from swapped columns", () => {
  expect(outsideWarning(rows(ELSEWHERE, ELSEWHERE), TOWN)).toBe(
    'Every row lies outside the town. Check the file, its columns and its projection.',
  );
  expect(outsideWarning(rows(SWAPPED, SWAPPED), TOWN)).toBe(
    'Every row lies outside the town. Latitude and longitude look swapped.',
  );
});

it('names the first five strays', () => {
  expect(outsideWarning(rows(INSIDE, ...Array(6).fill(ELSEWHERE)), TOWN)).toContain(
    '6 rows lie outside the town: rows 3, 4, 5, 6, 7, and more.',
  );
});

it('lists the strays among the rows that are left out, in order', () => {
  const skipped = [{ row: 9, reason: 'It has no date.' }];
  const reading = { items: rows(SWAPPED, INSIDE), skipped, columns: {}, warnings: [] };
  expect(withinTown(reading, TOWN)).toMatchObject({
    items: [{ row: 3 }],
    skipped: [{ row: 2, reason: 'It lies outside the town.' }, { row: 9 }],
  });
});
