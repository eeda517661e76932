import { expect, it } from 'vitest';
import { guessNameColumn } from './name-column';

const towns = ['Quay', 'Old Town', 'Mill End', 'Heath'];
const counted = [1, 2, 3, 4];

it.each([
  ['NM_BAIRRO', { CD_BAIRRO: ['01', '02', '03', '04'], NM_BAIRRO: towns }],
  ['WD23NM', { FID: counted, WD23CD: counted.map((n) => `E0500002${n}`), WD23NM: towns }],
  ['NAME_2', { NAME_1: ['North', 'North', 'South', 'South'], NAME_2: towns }],
  ['S_AREA', { KEY: counted, S_AREA: ['北区', '港区', '中央区', '台東区'] }],
  ['ward', { councillor_name: ['A One', 'B Two', 'C Three', 'D Four'], ward: towns }],
  ['name', { description: towns.map((town) => `About ${town}`), name: towns }],
  ['name', { id: counted, name: ['Quay', 'Quay', 'Heath', 'Heath'] }],
  ['nome', { id: counted, nome: ['Quay', null, '', undefined] }],
  ['Ward_No', { OBJECTID: counted, city_name: Array(4).fill('Quay'), Ward_No: [7, 9, 3, 4] }],
  [
    'ID',
    { population: [310, 52, 977, 40], Shape_Area: [1.2345, 2.3456, 3.4567, 4.5678], ID: counted },
  ],
  [null, { area: [310, 52, 977, 40], fill: ['#fff', '#000', '#f00', '#0f0'] }],
])('picks %s (%#)', (expected, columns) => {
  const rows = counted.map((_, i) =>
    Object.fromEntries(Object.entries(columns).map(([column, cells]) => [column, cells[i]])),
  );
  expect(guessNameColumn(rows)).toBe(expected);
});
