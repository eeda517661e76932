import { Clipper, EndType, JoinType } from 'clipper2-ts';
import type { Area } from '../geo/area';
import { sketchOf } from '../geo/build-area';
import { outlineAround } from '../geo/circle-outline';
import { groundOf, intersect, middleOf, type Ground } from '../geo/ground';
import { signedSize, UNITS_PER_DEGREE } from '../geo/plane';
import { METERS_PER_DEGREE, type Position } from '../geo/position';
import type { AlertContent, PartContent } from './alert';

type Placed = Pick<AlertContent, 'parts'>;

/** Neighbouring zones share a strip up to this wide, so that nobody falls between them. */
const SEAM_METERS = 50;
/** Of the smaller area. Between two stands of a stadium, even a narrow strip holds a crowd. */
const NOTABLE_SHARE = 0.2;

/** The places in the list of each two public instructions that share more ground than a seam. */
export function overlappingParts(
  parts: readonly Pick<PartContent, 'area' | 'audiences'>[],
): [number, number][] {
  return overlappingAreas(
    parts.map(({ area, audiences }) => (audiences.includes('public') ? [area] : [])),
  );
}

/** Whether two alerts share more ground than a seam, whoever they are for. */
export function shareGround(first: Placed, second: Placed): boolean {
  const areas = [first, second].map(({ parts }) => parts.map(({ area }) => area));
  return overlappingAreas(areas).length > 0;
}

function overlappingAreas(groups: readonly Area[][]): [number, number][] {
  const outlined = groups.flatMap((areas, place) => {
    const polygons = areas.flatMap(outlinesOf);
    return polygons.length > 0 ? [{ place, polygons }] : [];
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

function outlinesOf(area: Area): Position[][][] {
  const { polygons, circles } = sketchOf(area);
  return [...polygons, ...circles.map((circle) => [outlineAround(circle)])];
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
