import { simplify } from '@turf/simplify';
import { boxAround } from './box-around';
import type { Area } from './area';
import { holdsPole } from './area-bounds';
import { outlineAround } from './circle-outline';
import { boxRing, groundOf, grow, middleOf, shapeOf, subtract, type Ground } from './ground';
import { countPoints, polygonsOf, type Ring } from './plane';

/** A circle takes about as many bytes as this many points. */
const POINTS_PER_CIRCLE = 8;

const FIRST_TOLERANCE = 8;
const TOLERANCE_STEP = 1.3;
const LONGEST_LEAP = 2.5;

/** Keeps the original clear of the cover's rounded edges. */
const ROUNDING = 3;

/**
 * An area that contains all of the original, and has at most `maxPoints` (a circle counts as
 * eight). Its edges move outwards by as little as it takes, so the smallest holes close first. Below
 * about ten points it is the box around the original, whatever that takes.
 */
export function coveringArea(area: Area, maxPoints: number): Area {
  const { shape, circles } = area;
  if (weightOf(area) <= maxPoints || (shape.length === 0 && circles.length <= 1)) return area;

  const hasRoomForCircles = circles.length * POINTS_PER_CIRCLE <= maxPoints / 2;
  const kept = hasRoomForCircles ? circles : circles.filter(holdsPole);
  const polygons = [
    ...polygonsOf(shape),
    ...circles.filter((circle) => !kept.includes(circle)).map((circle) => [outlineAround(circle)]),
  ];
  if (polygons.length === 0) return area;
  const ground = groundOf(polygons, middleOf({ polygons, circles: [] }));

  const [left, bottom, right, top] = boxAround(ground.flat());
  const size = Math.max(right - left, top - bottom);
  for (let tolerance = FIRST_TOLERANCE; tolerance < size / 4; tolerance *= TOLERANCE_STEP) {
    const thinned = ground.map((ring) => thin(ring, tolerance));
    // Small rings melt into their neighbours as they grow, so their own points may not count.
    const excess = countPoints(thinned.filter((ring) => ring.length > 4)) / (1.5 * maxPoints);
    if (excess > 1) {
      tolerance *= Math.min(excess, LONGEST_LEAP);
      continue;
    }

    const cover = grow(thinned, tolerance + ROUNDING);
    if (countPoints(cover) > maxPoints) continue;
    const covering = { shape: shapeOf(cover), circles: kept };
    if (weightOf(covering) <= maxPoints && contains(cover, ground)) return covering;
  }

  const box = boxRing([left - ROUNDING, bottom - ROUNDING, right + ROUNDING, top + ROUNDING]);
  return { shape: shapeOf([box]), circles: kept };
}

function weightOf({ shape, circles }: Area): number {
  return countPoints(polygonsOf(shape).flat()) + circles.length * POINTS_PER_CIRCLE;
}

/** Every point of the ring stays within `tolerance` of what is left. */
function thin(ring: Ring, tolerance: number): Ring {
  const coordinates = [...ring, ...ring.slice(0, 1)].map(({ x, y }) => [x, y]);
  const line = { type: 'LineString' as const, coordinates };
  return simplify(line, { tolerance, highQuality: true, mutate: true })
    .coordinates.slice(0, -1)
    .map(([x = 0, y = 0]) => ({ x, y }));
}

function contains(cover: Ground, ground: Ground): boolean {
  return subtract(ground, cover).length === 0;
}
