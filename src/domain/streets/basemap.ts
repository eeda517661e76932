import { decode, encode } from '@googlemaps/polyline-codec/dist/index.esm.js';
import type { Bounds, Position } from '../geo/position';

/** Positions in the encoded polyline format, to five decimals: about a metre. */
export type EncodedLine = string;

/** An encoded line of one position. */
export type EncodedPosition = string;

export type StreetKind = 'major' | 'minor' | 'path' | 'rail';
export type AreaKind = 'water' | 'park' | 'building';

export interface Street {
  name?: string;
  kind: StreetKind;
  line: EncodedLine;
}

export interface Waterway {
  name?: string;
  line: EncodedLine;
}

export interface Area {
  name?: string;
  kind: AreaKind;
  /** Closed outlines and holes, in any order. Fill them by the even-odd rule. */
  rings: EncodedLine[];
}

export interface Address {
  street: string;
  number: string;
  position: EncodedPosition;
}

export interface NamedPlace {
  name: string;
  position: EncodedPosition;
}

/** The town's own map: one JSON file that a phone downloads once, then draws and searches offline. */
export interface Basemap {
  v: 1;
  bounds: Bounds;
  /** Plain text, to be shown wherever the map is. */
  attribution: string;
  streets: Street[];
  waterways: Waterway[];
  areas: Area[];
  addresses: Address[];
  places: NamedPlace[];
}

export function encodeLine(positions: readonly Position[]): EncodedLine {
  return encode(positions.map(({ lat, lon }) => [lat, lon]));
}

export function decodeLine(line: EncodedLine): Position[] {
  return decode(line).map(([lat, lon]) => ({ lat, lon }));
}

export function encodePosition(position: Position): EncodedPosition {
  return encodeLine([position]);
}

export function decodePosition(encoded: EncodedPosition): Position {
  const [position] = decodeLine(encoded);
  if (!position) throw new RangeError('An encoded position cannot be empty.');
  return position;
}
