import { expect, it, vi } from 'vitest';
import { createAddressLocator } from '../../../src/domain/streets/address-locator';
import { SMALL_MAP } from '../../../tests/support/small-map';
import { csv, xlsx } from '../../../tests/support/table-files';
import { readTable } from '../tables/read-table';
import { readReportsInTown } from './place-by-address';
import { readReports } from './read-reports';

const onStreets = async () => createAddressLocator(SMALL_MAP);
const read = async (bytes: Uint8Array, options = {}, open = onStreets) =>
  readReportsInTown(await readTable(bytes, options), options, open);

const MIXED = csv(
  'id,date,lat,lon,address',
  '1,2021-04-13,,,12 Mill Lane',
  '2,2021-04-13,1.5,2.5,12 Mill Lane',
  '3,2021-04-13,0,0,Short Close',
  '4,2021-04-13,,,3 High Street',
  '5,2021-04-13,,,',
  '6,never,,,12 Mill Lane',
);

it('places the rows that lack coordinates, counts them, and lists the rest with reasons', async () => {
  const { items, skipped, warnings } = await read(MIXED);
  expect(items).toMatchObject([
    { reference: '1', details: [{ value: 'From the address' }] },
    { reference: '2', position: { lat: 1.5, lon: 2.5 }, details: [] },
    { reference: '3', details: [{ value: 'Roughly, from the address' }] },
  ]);
  expect(skipped).toMatchObject([
    { row: 5, reason: expect.stringMatching(/"3 High Street".*more than one/) },
    { row: 6, reason: 'Its coordinates are missing.' },
    { row: 7 },
  ]);
  expect(warnings).toEqual([expect.stringMatching(/^2 rows were placed by address.* 1 of them/)]);
});

it('looks up nothing without a town, and fetches no streets for a file that needs none', async () => {
  expect(readReports(await readTable(MIXED)).items).toMatchObject([{ reference: '2' }]);
  const open = vi.fn(onStreets);
  await read(csv('lat,lon,address', '1.5,2.5,12 Mill Lane'), {}, open);
  expect(open).not.toHaveBeenCalled();
});

it('finds the header and the sheet of a file without coordinates, whatever its rows say', async () => {
  const rows = [
    ['Export'],
    ['Type', 'Description', 'Location'],
    ['Pothole', 'At the meeting point', '12 Mill Lane'],
    ['Litter', 'Bags', ''],
  ];
  const notes = [['About'], ['Made in April']];
  for (const file of [csv(...rows.map((row) => row.join())), xlsx({ Notes: notes, Data: rows })]) {
    expect(await read(file)).toMatchObject({
      items: [{ category: 'Pothole', address: '12 Mill Lane' }],
      skipped: [{ row: 4, reason: 'It has no address.' }],
    });
  }
});

it('asks for columns until it has either coordinates or an address', async () => {
  const file = csv('Type,Where', 'Pothole,12 Mill Lane');
  await expect(read(file)).rejects.toThrow('No columns of coordinates');
  expect((await read(file, { columns: { address: 'Where' } })).items).toHaveLength(1);
});

it('knows a row without a reference again after the map has changed', async () => {
  const file = csv('Type,Address', 'Pothole,12 Mill Lane', 'Pothole,20 Mill Lane');
  const moved = async () => () => ({ position: { lat: 1, lon: 2 }, isApproximate: true });
  const keysOf = ({ items }) => items.map(({ key }) => key);
  expect(keysOf(await read(file, {}, moved))).toEqual(keysOf(await read(file)));
});
