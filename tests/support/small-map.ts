import { offsetBy } from '../../src/domain/geo/position';
import { encodeLine, encodePosition, type Basemap } from '../../src/domain/streets/basemap';
import { CENTRE } from './samples';

export const onMap = (east: number, north: number) => offsetBy(CENTRE, east, north);

function street(name: string, north: number, from: number, to: number) {
  return { name, kind: 'minor' as const, line: encodeLine([onMap(from, north), onMap(to, north)]) };
}

function house(street: string, number: string, east: number, north: number) {
  return { street, number, position: encodePosition(onMap(east, north)) };
}

const [low, high] = [onMap(-100, -100), onMap(6_000, 1_000)];

/** Streets that run east, one every 100 m. There are two High Streets. */
export const SMALL_MAP: Basemap = {
  v: 1,
  bounds: [low.lon, low.lat, high.lon, high.lat],
  attribution: '',
  streets: [
    street('Mill Lane', 0, 0, 1_500),
    street('Mill Lane', 0, 1_500, 3_000),
    street('Short Close', 100, 0, 200),
    street('High Street', 200, 0, 100),
    street('High Street', 200, 5_000, 5_100),
    street('Rua 24 de Outubro', 300, 0, 900),
    street('Hauptstraße', 400, 0, 900),
    street('North Mill Lane', 500, 0, 900),
  ],
  addresses: [
    house('Mill Lane', '12', 100, 0),
    house('Mill Lane', '12A', 110, 0),
    house('Mill Lane', '20', 180, 0),
    house('Mill Lane', '120', 900, 0),
    house('Mill Lane', '7', 50, 0),
    house('Mill Lane', '7', 2_000, 0),
    house('High Street', '3', 50, 200),
    house('Rua 24 de Outubro', '100', 700, 300),
    house('Hauptstraße', '5b', 600, 400),
    house('North Mill Lane', '12', 800, 500),
  ],
  waterways: [],
  areas: [],
  places: [],
};
