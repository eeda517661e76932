import Flatbush from 'flatbush';
import { centreOf, METERS_PER_DEGREE, wrapLongitude, type Position } from '../geo/position';
import { t } from '../language/translate';
import { decodeLine, decodePosition, type Address, type Basemap } from './basemap';
import { createNameSearch, type AddressMatch } from './name-search';

export type { AddressMatch };

export interface AddressBook {
  /** The house when one is close, else the street, else null. */
  addressAt(position: Position): string | null;
  /** Streets, houses and named places, best first. Case, accents and word order do not matter. */
  search(text: string): AddressMatch[];
}

const HOUSE_RANGE_METERS = 30;
const STREET_RANGE_METERS = 150;

/** Metres east and north of the middle of the map. */
type Point = [x: number, y: number];

/** Each index is built when it is first needed, so making a book costs nothing. */
export function createAddressBook(basemap: Basemap): AddressBook {
  const toPoint = flatGroundAround(centreOf(basemap.bounds));
  const streets = basemap.streets.filter((street) => street.name && street.kind !== 'rail');

  const nearestHouse = onFirstUse(() =>
    indexByShape(basemap.addresses, (house) => [toPoint(decodePosition(house.position))]),
  );
  const nearestStreet = onFirstUse(() =>
    indexByShape(streets, (street) => decodeLine(street.line).map(toPoint)),
  );
  const search = onFirstUse(() => createNameSearch({ ...basemap, streets }, houseLabel));

  return {
    addressAt(position) {
      const point = toPoint(position);
      const house = nearestHouse()(point, HOUSE_RANGE_METERS);
      if (house) return houseLabel(house);
      return nearestStreet()(point, STREET_RANGE_METERS)?.name ?? null;
    },
    search: (text) => search()(text),
  };
}

function houseLabel({ number, street }: Pick<Address, 'number' | 'street'>): string {
  return t('{number} {street}', { number, street });
}

function onFirstUse<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

function flatGroundAround(centre: Position): (position: Position) => Point {
  const metersPerDegreeEast = METERS_PER_DEGREE * Math.cos((centre.lat * Math.PI) / 180);
  return ({ lat, lon }) => [
    wrapLongitude(lon - centre.lon) * metersPerDegreeEast,
    (lat - centre.lat) * METERS_PER_DEGREE,
  ];
}

/** Keeps only a box for each item. A look-up decodes the few shapes within its range. */
function indexByShape<Item>(
  items: readonly Item[],
  shapeOf: (item: Item) => Point[],
): (point: Point, rangeMeters: number) => Item | null {
  if (items.length === 0) return () => null;

  const index = new Flatbush(items.length);
  for (const item of items) {
    const shape = shapeOf(item);
    const xs = shape.map(([x]) => x);
    const ys = shape.map(([, y]) => y);
    index.add(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
  }
  index.finish();

  return (point, rangeMeters) => {
    let nearest: Item | null = null;
    let nearestMeters = rangeMeters;
    for (const found of index.neighbors(...point, Infinity, rangeMeters)) {
      const item = items[found] as Item;
      const meters = metersToShape(point, shapeOf(item));
      if (meters < nearestMeters) [nearest, nearestMeters] = [item, meters];
    }
    return nearest;
  };
}

function metersToShape(point: Point, shape: Point[]): number {
  return shape.reduce(
    (least, end, i) => Math.min(least, metersToSegment(point, shape[i - 1] ?? end, end)),
    Infinity,
  );
}

function metersToSegment([x, y]: Point, [x1, y1]: Point, [x2, y2]: Point): number {
  const [dx, dy] = [x2 - x1, y2 - y1];
  const along = ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.max(0, Math.min(1, along));
  return Math.hypot(x1 + share * dx - x, y1 + share * dy - y);
}
