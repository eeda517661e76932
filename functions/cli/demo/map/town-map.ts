import type { Position } from '../../../../src/domain/geo/position';
import {
  encodeLine,
  encodePosition,
  type Area,
  type Basemap,
} from '../../../../src/domain/streets/basemap';
import { encodeShape, type Shape } from '../../../../src/domain/zones/zone';
import { arcIn, bend, laidOut, middleOf, positionOf, ringOf, type Box, type Point } from './ground';
import type { House } from './houses';
import { DISTRICTS, EXTENT, LANDMARKS, PARKS, POND, RIVER, START, STREETS } from './plan';

export function startPosition(): Position {
  return positionOf(bend(START));
}

export function drawBasemap(houses: readonly House[]): Basemap {
  const southWest = positionOf([EXTENT[0], EXTENT[1]]);
  const northEast = positionOf([EXTENT[2], EXTENT[3]]);
  const parks = Object.values(PARKS);

  return {
    v: 1,
    bounds: [southWest.lon, southWest.lat, northEast.lon, northEast.lat],
    attribution: 'A fictional town',
    streets: STREETS.map(({ name, kind, corners }) => ({
      name,
      kind,
      line: lineOf(laidOut(corners, 24)),
    })),
    waterways: [
      {
        name: RIVER.name,
        line: lineOf(
          laidOut(
            [
              [RIVER.box[0], 0],
              [RIVER.box[2], 0],
            ],
            24,
          ),
        ),
      },
    ],
    areas: [
      ...parks.map(({ name, box }) => ({ name, ...areaOf('park', laidOut(ringOf(box), 24)) })),
      areaOf('water', laidOut(ringOf(RIVER.box), 16)),
      areaOf('water', laidOut(arcIn(POND))),
      ...LANDMARKS.map(({ box }) => areaOf('building', ringOf(box).map(bend))),
      ...houses.map(({ outline }) => areaOf('building', outline)),
    ],
    addresses: houses.map(({ street, number, door }) => ({
      street,
      number: String(number),
      position: encodePosition(positionOf(door)),
    })),
    places: [...LANDMARKS, ...parks].map(({ name, box }) => ({
      name,
      position: encodePosition(positionOf(bend(middleOf(box)))),
    })),
  };
}

/** The districts, and one park that lies inside a district and has a service of its own. */
export function drawZones(): { name: string; shape: Shape }[] {
  return [...Object.values(DISTRICTS), PARKS.abbey].map(({ name, box }) => ({
    name,
    shape: shapeOf(box),
  }));
}

export function shapeOf(box: Box): Shape {
  const ring = laidOut(ringOf(box), 10).map(positionOf);
  return encodeShape({
    type: 'MultiPolygon',
    coordinates: [[ring.map(({ lat, lon }) => [lon, lat])]],
  });
}

function areaOf(kind: Area['kind'], ring: readonly Point[]): Area {
  return { kind, rings: [lineOf(ring)] };
}

function lineOf(points: readonly Point[]): string {
  return encodeLine(points.map(positionOf));
}
