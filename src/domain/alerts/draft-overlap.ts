import { Clipper, EndType, JoinType } from 'clipper2-ts';
import { sketchOf } from '../geo/build-area';
import { outlineAround } from '../geo/circle-outline';
import { groundOf, intersect, middleOf, type Ground } from '../geo/ground';
import { signedSize, UNITS_PER_DEGREE } from '../geo/plane';
import { METERS_PER_DEGREE } from '../geo/position';
import type { PartContent } from './alert';

/** Neighbouring zones share a strip up to this wide, so that nobody falls between them. */
const SEAM_METERS = 50;
/** Of the smaller area. Between two stands of a stadium, even a narrow strip holds a crowd. */
const NOTABLE_SHARE = 0.2;

/** The places in the list of each two public instructions that share more ground than a seam. */
export function overlappingParts(
  parts: readonly Pick<PartContent, 'area' | 'audiences'>[],
): [number, number][] {
  const outlined = parts.flatMap(({ area, audiences }, place) => {
    const { polygons, circles } = sketchOf(area);
    const all = [...polygons, ...circles.map((circle) => [outlineAround(circle)])];
    return audiences.includes('public') && all.length > 0 ? [{ place, polygons: all }] : [];
  });
  if (outlined.length < 2) return [];

  const middle = middleOf({ polygons: outlined.flatMap(({ polygons }) => polygons), circles: [] });
  const grounds = outlined.map(({ place, polygons }) => ({
    place,
    ground: groundOf(polygons, middle),
  }));
  return grounds.flatMap((first, index) =>
    grounds
      .slice(index + 1)
      .filter((second) => overlap(first.ground, second.ground))
      .map((second): [number, number] => [first.place, second.place]),
  );
}

function overlap(first: Ground, second: Ground): boolean {
  const shared = intersect(first, second);
  if (shared.length === 0) return false;
  if (sizeOf(shared) > NOTABLE_SHARE * Math.min(sizeOf(first), sizeOf(second))) return true;

  const halfSeam = (SEAM_METERS / 2 / METERS_PER_DEGREE) * UNITS_PER_DEGREE;
  return Clipper.inflatePaths(shared, -halfSeam, JoinType.Round, EndType.Polygon).length > 0;
}

function sizeOf(ground: Ground): number {
  return ground.reduce((sum, ring) => sum + signedSize(ring), 0);
}
