import { simplify } from '@turf/simplify';
import type { Position } from '../../../src/domain/geo/position';
import { encodeLine, type EncodedLine } from '../../../src/domain/streets/basemap';

/** About a metre, which is also the encoding's own precision. */
const TOLERANCE_DEGREES = 0.00001;

export function simplifiedLine(positions: Position[]): EncodedLine {
  if (positions.length <= 5) return encodeLine(positions);

  const coordinates = positions.map(({ lat, lon }) => [lon, lat]);
  const line = simplify(
    { type: 'LineString' as const, coordinates },
    { tolerance: TOLERANCE_DEGREES, mutate: true },
  );
  return encodeLine(line.coordinates.map(([lon = 0, lat = 0]) => ({ lat, lon })));
}

/** A way that leaves the extract is cut there, so that no straight line bridges what is missing. */
export function unbrokenRuns(positions: (Position | undefined)[]): Position[][] {
  const runs: Position[][] = [[]];
  for (const position of positions) {
    if (position) runs.at(-1)?.push(position);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 1);
}

/**
 * Joins ways end to end, in either direction. A ring that stays open, because the extract's edge
 * cuts it, is left out: closing it with a straight line could flood the town.
 */
export function joinIntoRings(ways: readonly number[][]): number[][] {
  const unused = new Set(ways);
  const byEnd = new Map<number | undefined, number[][]>();
  for (const way of ways) {
    for (const end of [way[0], way.at(-1)]) byEnd.set(end, [...(byEnd.get(end) ?? []), way]);
  }

  const rings: number[][] = [];
  for (const first of unused) {
    unused.delete(first);
    const ring = [...first];
    while (ring[0] !== ring.at(-1)) {
      const next = byEnd.get(ring.at(-1))?.find((way) => unused.has(way));
      if (!next) break;
      unused.delete(next);
      ring.push(...(next[0] === ring.at(-1) ? next : next.toReversed()).slice(1));
    }
    if (ring.length >= 4 && ring[0] === ring.at(-1)) rings.push(ring);
  }
  return rings;
}

export function middleOf(positions: Position[]): Position | undefined {
  if (positions.length === 0) return undefined;
  const halfway = (values: number[]) =>
    (values.reduce((a, b) => Math.min(a, b)) + values.reduce((a, b) => Math.max(a, b))) / 2;
  return {
    lat: halfway(positions.map(({ lat }) => lat)),
    lon: halfway(positions.map(({ lon }) => lon)),
  };
}
