import { describe, expect, it } from 'vitest';
import { distanceMeters, offsetBy } from '../geo/position';
import { createAddressBook } from './addresses';
import { encodeLine, encodePosition, type Basemap, type Street } from './basemap';

const at = (east: number, north: number) => offsetBy({ lat: 60, lon: 10 }, east, north);
const street = (name: string, north: number, from = 0, to = 1000): Street => ({
  name,
  kind: 'minor',
  line: encodeLine([at(from, north), at(to, north)]),
});
const house = (number: string, east: number) => ({
  street: 'Mill Road',
  number,
  position: encodePosition(at(east, 10)),
});

const basemap: Basemap = {
  v: 1,
  bounds: [9.9, 59.9, 10.1, 60.1],
  attribution: '',
  streets: [
    street('Old Mill Road', -500),
    street('Mill Road', 0),
    street('Mill Road', 0, 1000, 2000),
    street('Rua São João', 60, 490, 510),
    street('Große Hauptstraße', 2000),
    street('中央通り', 3000),
    { ...street('Coast Line', 15), kind: 'rail' },
  ],
  waterways: [],
  areas: [],
  addresses: [house('120', 300), house('12', 100), house('12 A', 200)],
  places: [{ name: 'Town Hall', position: encodePosition(at(0, 800)) }],
};
const book = createAddressBook(basemap);

describe('addressAt', () => {
  it('names the house when one is close', () => {
    expect(book.addressAt(at(110, 0))).toBe('12 Mill Road');
  });

  it("measures to a street's segments, not its corners, and never names a railway", () => {
    expect(book.addressAt(at(500, 20))).toBe('Mill Road');
    expect(book.addressAt(at(500, 40))).toBe('Rua São João');
  });

  it('gives null far from any street, and on an empty map', () => {
    expect(book.addressAt(at(500, 1000))).toBeNull();
    const empty = createAddressBook({ ...basemap, streets: [], addresses: [] });
    expect(empty.addressAt(at(0, 0))).toBeNull();
  });
});

describe('search', () => {
  it.each([
    ['mill', ['Mill Road', 'Old Mill Road']],
    ['mill rd', ['Mill Road', 'Old Mill Road']],
    ['JOAO sao', ['Rua São João']],
    ['grosse strasse', ['Große Hauptstraße']],
    ['通り', ['中央通り']],
    ['hall', ['Town Hall']],
    [
      'mill road, 12',
      ['12 Mill Road', '120 Mill Road', '12 A Mill Road', 'Mill Road', '12 Old Mill Road'],
    ],
    ['12a mill', ['12 A Mill Road', 'Mill Road', '12A Old Mill Road']],
    ['joão 77', ['77 Rua São João']],
    ['joão 77-79', ['77-79 Rua São João']],
    ['R. São João, 100, Porto Alegre', ['100 Rua São João']],
    ['Rua São João, nº 100 - Centro, Porto Alegre - RS, 90010-270', ['100 Rua São João']],
    ['Rua São João, 100, 90010-270', ['100 Rua São João']],
    ['rua sao joao 100 porto alegre', ['100 Rua São João']],
    ['Town Hall, Porto Alegre', ['Town Hall']],
    ['coast', []],
    ['mill lane', []],
    [' ,', []],
  ])('"%s" finds %j', (text, labels) => {
    expect(book.search(text).map(({ label }) => label)).toEqual(labels);
  });

  it('points a number that the map lacks at the house with the nearest number', () => {
    expect(distanceMeters(book.search('124 mill')[0]!.position, at(300, 10))).toBeLessThan(1);
  });

  it('points at the house, or at the middle of the street', () => {
    expect(distanceMeters(book.search('12 mill')[0]!.position, at(100, 10))).toBeLessThan(1);
    expect(distanceMeters(book.search('mill road')[0]!.position, at(1000, 0))).toBeLessThan(1);
  });
});
