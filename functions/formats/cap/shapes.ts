/** CAP's shapes as text: `lat,lon lat,lon ...` for a polygon, and `lat,lon kilometres` for a circle. */
import type { Circle } from '../../../src/domain/geo/area';
import type { Position } from '../../../src/domain/geo/position';
import { Refused } from '../../../src/domain/refusals/refusal';

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The ring need not be closed. A height after a pair is passed over. */
export function parsePolygon(text: string): Position[] {
  return wordsOf(text).map(parsePosition);
}

export function parseCircle(text: string): Circle {
  const [lat, lon, radius = '', ...more] = wordsOf(text.replace(/km$/i, '')).join(',').split(',');
  if (!NUMBER.test(radius) || Number(radius) < 0 || more.length > 0) {
    throw new Refused('cap_value', { element: 'circle', value: text.slice(0, 60) });
  }
  return { centre: parsePosition(`${lat},${lon}`), radiusMeters: Number(radius) * 1_000 };
}

export function polygonText(ring: readonly Position[]): string {
  return ring.map(positionText).join(' ');
}

export function circleText({ centre, radiusMeters }: Circle): string {
  return `${positionText(centre)} ${decimal(radiusMeters / 1_000)}`;
}

function wordsOf(text: string): string[] {
  const tidy = text
    .replaceAll('\u2212', '-')
    .replace(/[\s;]+/g, ' ')
    .replace(/ ?, ?/g, ',');
  // Some senders put a comma between the pairs too.
  const values = tidy.split(',');
  const isAllCommas = !tidy.trim().includes(' ') && values.length >= 6 && values.length % 2 === 0;
  return (isAllCommas ? tidy.replace(/([^,]*,[^,]*),/g, '$1 ') : tidy).split(' ').filter(Boolean);
}

function parsePosition(word: string): Position {
  const values = word.split(',');
  if (values.length < 2 || values.length > 3 || !values.every((value) => NUMBER.test(value))) {
    throw new Refused('cap_position', { value: word.slice(0, 60) });
  }
  return { lat: Number(values[0]), lon: Number(values[1]) };
}

function positionText({ lat, lon }: Position): string {
  return `${decimal(lat)},${decimal(lon)}`;
}

/** Never with an exponent. */
function decimal(value: number): string {
  return value.toFixed(6).replace(/\.?0+$/, '');
}
