import { boundsAround, type Bounds, type Position } from '../../../src/domain/geo/position';
import { Refused } from '../../../src/domain/refusals/refusal';
import {
  decodeLine,
  encodePosition,
  type Basemap,
  type Street,
} from '../../../src/domain/streets/basemap';
import type { NodePositions } from './node-positions';
import { joinIntoRings, middleOf, simplifiedLine, unbrokenRuns } from './shapes';
import type { Meaning } from './tags';

export type Drawing = Pick<Basemap, 'streets' | 'waterways' | 'areas' | 'addresses' | 'places'>;

/** A way, or the ways of a multipolygon, as node ids. */
export interface Shape {
  meaning: Meaning;
  ways: number[][];
}

export function drawPoint(
  drawing: Drawing,
  { name, address, isPlace }: Meaning,
  at: Position,
): void {
  const position = encodePosition(at);
  if (address) drawing.addresses.push({ ...address, position });
  if (name && isPlace) drawing.places.push({ name, position });
}

export function drawShape(drawing: Drawing, { meaning, ways }: Shape, nodes: NodePositions): void {
  const { line: kind, area, name } = meaning;
  const named = name ? { name } : {};
  const known = (ids: number[]) => ids.flatMap((id) => nodes.find(id) ?? []);

  if (kind) {
    for (const run of ways.flatMap((ids) => unbrokenRuns(ids.map(nodes.find)))) {
      if (kind === 'waterway') drawing.waterways.push({ ...named, line: simplifiedLine(run) });
      else drawing.streets.push({ ...named, kind, line: simplifiedLine(run) });
    }
  }
  if (area) {
    const rings = joinIntoRings(ways).flatMap((ids) => {
      const ring = known(ids);
      return ring.length === ids.length ? [simplifiedLine(ring)] : [];
    });
    if (rings.length > 0) drawing.areas.push({ ...named, kind: area, rings });
  }
  if (meaning.address || meaning.isPlace) {
    const middle = middleOf(known(ways.flat()));
    if (middle) drawPoint(drawing, meaning, middle);
  }
}

/** Ways run on past an extract's edge, so the bounds are cut to those that it declares. */
export function boundsOf(streets: Street[], declared: Bounds | null): Bounds {
  const drawn = boundsAround(streets.map(boundsOfStreet).filter((bounds) => bounds !== null));
  if (!drawn) throw new Refused('osm_no_streets');
  if (!declared) return drawn;

  const cut: Bounds = [
    Math.max(drawn[0], declared[0]),
    Math.max(drawn[1], declared[1]),
    Math.min(drawn[2], declared[2]),
    Math.min(drawn[3], declared[3]),
  ];
  return cut[0] < cut[2] && cut[1] < cut[3] ? cut : drawn;
}

function boundsOfStreet({ line }: Street): Bounds | null {
  return boundsAround(decodeLine(line).map(({ lat, lon }) => [lon, lat, lon, lat]));
}
