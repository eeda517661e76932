/**
 * Places an address where nobody is there to pick from a list. Unlike the search, it takes no near
 * match: a street's whole name must fit, and the map must fix the spot to about 150 m.
 */
import { distanceMeters, type Position } from '../geo/position';
import { t } from '../language/translate';
import { decodeLine, decodePosition, type Basemap } from './basemap';
import { middleOf } from './name-search';
import { numberKey, readingsOf, streetKey } from './written-address';

export interface Placement {
  position: Position;
  /** The map lacks the house: this is between its neighbours, or the middle of a short street. */
  isApproximate: boolean;
}

/** Gives the place, or a sentence that says why there is none. */
export type AddressLocator = (address: string) => Placement | string;

interface House {
  number: string;
  position: Position;
}

interface Street {
  name: string;
  lines: Position[][];
  houses: House[];
  isInOnePlace?: boolean;
}

const NEAR_METERS = 150;
const MAX_ADDRESS_LENGTH = 300;

/** Pieces of one name that lie farther apart than this are different streets. */
const GAP_METERS = 1_000;

export function createAddressLocator(basemap: Basemap | undefined): AddressLocator {
  if (!basemap) return () => t('The town has no streets yet to look it up in.');
  const streets = streetsByKey(basemap);

  return (address) => {
    for (const reading of readingsOf(address.slice(0, MAX_ADDRESS_LENGTH))) {
      const street = streets.get(reading.street);
      if (street) return placeOn(street, reading.number);
    }
    return t('The town’s map has no such street.');
  };
}

function streetsByKey({ streets, addresses }: Basemap): Map<string, Street> {
  const byKey = new Map<string, Street>();
  function named(name: string): Street {
    const key = streetKey(name);
    const street = byKey.get(key) ?? { name, lines: [], houses: [] };
    if (key) byKey.set(key, street);
    return street;
  }

  for (const { name, kind, line } of streets) {
    if (name && kind !== 'rail') named(name).lines.push(decodeLine(line));
  }
  for (const { street, number, position } of addresses) {
    named(street).houses.push({ number: numberKey(number), position: decodePosition(position) });
  }
  return byKey;
}

function placeOn(street: Street, number: string): Placement | string {
  const { name, lines, houses } = street;
  const pieces = lines.length > 0 ? lines : houses.map(({ position }) => [position]);
  street.isInOnePlace ??= hangTogether(pieces);
  if (!street.isInOnePlace) return t('The town’s map has more than one {name}.', { name });

  const same = number ? houses.filter((house) => house.number === number) : [];
  const [house] = same;
  if (house) {
    const { position } = house;
    if (same.every((other) => isNear(other.position, position))) {
      return { position, isApproximate: false };
    }
    return t('The town’s map has that number more than once on {name}.', { name });
  }

  const position = betweenNeighbours(houses, parseInt(number)) ?? middleIfShort(pieces);
  if (position) return { position, isApproximate: true };
  return number
    ? t('The town’s map lacks that number, and {name} is too long to do without.', { name })
    : t('It has no house number, and {name} is too long to do without.', { name });
}

/** Between the next lower and the next higher number on its side of the street. */
function betweenNeighbours(houses: House[], number: number): Position | undefined {
  const side = houses
    .map((house) => ({ ...house.position, step: parseInt(house.number) - number }))
    .filter(({ step }) => step % 2 === 0)
    .sort((a, b) => Math.abs(a.step) - Math.abs(b.step));
  const low = side.find(({ step }) => step <= 0);
  const high = side.find(({ step }) => step >= 0);
  if (!low || !high || !isNear(low, high)) return undefined;

  const share = -low.step / (high.step - low.step || 1);
  return {
    lat: low.lat + share * (high.lat - low.lat),
    lon: low.lon + share * (high.lon - low.lon),
  };
}

function middleIfShort(pieces: Position[][]): Position | undefined {
  const corners = pieces.flat();
  const [first] = corners;
  if (!first || corners.some((each) => distanceMeters(each, first) > 2 * NEAR_METERS)) return;

  const middle = middleOf(pieces);
  return corners.every((corner) => isNear(corner, middle)) ? middle : undefined;
}

function isNear(a: Position, b: Position): boolean {
  return distanceMeters(a, b) <= NEAR_METERS;
}

/** Whether short gaps lead from any piece to all others, going by the pieces' ends. */
function hangTogether(pieces: Position[][]): boolean {
  const apart = new Set(pieces.map((piece) => [...piece.slice(0, 1), ...piece.slice(-1)]));
  const reached = [...apart].slice(0, 1);
  for (const ends of reached) {
    for (const other of apart) {
      if (!other.some((a) => ends.some((b) => distanceMeters(a, b) <= GAP_METERS))) continue;
      apart.delete(other);
      reached.push(other);
    }
  }
  return apart.size === 0;
}
