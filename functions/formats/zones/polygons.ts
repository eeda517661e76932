import { t } from '../../../src/domain/language/translate';
import { isObject } from './layer';
import { closed, enclosesArea, type Corner, type Ring, type Rings } from './rings';

/** A row's areas, or why it has none. `isFaulty` tells a broken area from a point or a line. */
export type Areas = { polygons: Rings[] } | { reason: string; isFaulty: boolean };

const MAX_COLLECTION_DEPTH = 16;

export function areasIn(geometry: unknown): Areas {
  const shapes = shapesIn(geometry, 0);
  const unchecked = shapes.flatMap(({ type, coordinates }) => {
    if (type === 'polygon') return [coordinates];
    return type === 'multipolygon' ? coordinates : [];
  });
  if (unchecked.length === 0) return { reason: whyNoArea(shapes[0]?.type ?? ''), isFaulty: false };
  if (!unchecked.every(isPolygon)) {
    return { reason: t('Its coordinates are not rings of number pairs.'), isFaulty: true };
  }

  const polygons = unchecked
    .map((rings) =>
      rings.map((ring): Ring => closed(ring.map(([x, y]): Corner => [Number(x), Number(y)]))),
    )
    .filter(([outline = []]) => enclosesArea(outline))
    .map((rings) => rings.filter(enclosesArea));
  return polygons.length > 0
    ? { polygons }
    : { reason: t('Its outline encloses no area.'), isFaulty: true };
}

function shapesIn(geometry: unknown, depth: number): { type: string; coordinates: unknown }[] {
  if (!isObject(geometry) || depth > MAX_COLLECTION_DEPTH) return [];
  if (Array.isArray(geometry.geometries)) {
    return geometry.geometries.flatMap((part) => shapesIn(part, depth + 1));
  }
  return [{ type: String(geometry.type).toLowerCase(), coordinates: geometry.coordinates }];
}

function whyNoArea(type: string): string {
  if (type.endsWith('point')) return t('It is a point, not an area.');
  if (type.endsWith('linestring')) return t('It is a line, not an area.');
  return t('It has no shape.');
}

function isPolygon(value: unknown): value is unknown[][][] {
  return Array.isArray(value) && value.every((ring) => Array.isArray(ring) && ring.every(isCorner));
}

function isCorner(value: unknown): boolean {
  return Array.isArray(value) && isNumber(value[0]) && isNumber(value[1]);
}

function isNumber(value: unknown): boolean {
  return Number.isFinite(typeof value === 'string' && value.trim() !== '' ? Number(value) : value);
}
