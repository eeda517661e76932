/** Joins, cuts and grows ground. Clipper works in whole units, so nothing is rounded afterwards. */
import {
  Clipper,
  ClipType,
  EndType,
  FillRule,
  JoinType,
  PolyTree64,
  type PolyPath64,
} from 'clipper2-ts';
import { encodeShape, type Shape } from '../zones/zone';
import { boxAround } from './box-around';
import type { AreaSketch } from './area';
import { boundsOfCircle } from './area-bounds';
import {
  boundsOfRing,
  FULL_TURN,
  movedBy,
  movedNear,
  positionsOf,
  ringOf,
  signedSize,
  UNITS_PER_DEGREE,
  type Box,
  type Point,
  type Ring,
} from './plane';
import { boundsAround, centreOf, type Position } from './position';

/** Outlines run anticlockwise, and holes clockwise. */
export type Ground = Ring[];

const [EAST_EDGE, NORTH_POLE] = [FULL_TURN / 2, FULL_TURN / 4];

/** The `x` around which all of it lies in one piece. */
export function middleOf({ polygons, circles }: Omit<AreaSketch, 'exclusions'>): number {
  const bounds = boundsAround([
    ...polygons.flat().map((outline) => boundsOfRing(ringOf(outline))),
    ...circles.map(boundsOfCircle),
  ]);
  return bounds ? centreOf(bounds).lon * UNITS_PER_DEGREE : 0;
}

/** All that the polygons cover, on the copy of the earth around `nearX`. */
export function groundOf(polygons: readonly Position[][][], nearX: number): Ground {
  const each = polygons.flatMap((outlines) => {
    const [outer = [], ...holes] = outlines.map((outline) =>
      anticlockwise(movedNear(ringOf(outline), nearX)),
    );
    return holes.length > 0 ? subtract([outer], holes) : [outer];
  });
  return join(each);
}

export function join(rings: Ring[]): Ground {
  return Clipper.union(rings, FillRule.NonZero);
}

export function subtract(ground: Ground, cut: Ground): Ground {
  return Clipper.difference(ground, cut, FillRule.NonZero);
}

export function intersect(ground: Ground, other: Ground): Ground {
  return Clipper.intersect(ground, other, FillRule.NonZero);
}

/** What the rings enclose, and all within `distance` of them, even of one that encloses nothing. */
export function grow(rings: Ring[], distance: number): Ground {
  const margins = rings.flatMap((ring) => {
    if (ring.length > 1)
      return Clipper.inflatePaths([ring], distance, JoinType.Miter, EndType.Joined);
    // Clipper drops a ring of one point.
    const reach = Math.ceil(distance);
    return ring.map(({ x, y }) => boxRing([x - reach, y - reach, x + reach, y + reach]));
  });
  return Clipper.union(rings, margins, FillRule.NonZero);
}

export function boxRing([left, bottom, right, top]: Box): Ring {
  return [
    { x: left, y: bottom },
    { x: right, y: bottom },
    { x: right, y: top },
    { x: left, y: top },
  ];
}

/** Each an outline and its holes, cut at the 180th meridian and brought back onto the earth. */
export function polygonsOnEarth(ground: Ground): Ring[][] {
  const [left, , right] = boxAround(ground.flat());
  return [-FULL_TURN, 0, FULL_TURN]
    .filter((shift) => left + shift < EAST_EDGE && right + shift > -EAST_EDGE)
    .flatMap((shift) =>
      polygonsWithin(
        ground.map((ring) => movedBy(ring, shift)),
        [-EAST_EDGE, -NORTH_POLE, EAST_EDGE, NORTH_POLE],
      ),
    );
}

/** Each an outline and its holes. */
export function polygonsWithin(ground: Ground, box: Box): Ring[][] {
  const tree = new PolyTree64();
  Clipper.booleanOpWithPolyTree(
    ClipType.Intersection,
    ground,
    [boxRing(box)],
    tree,
    FillRule.NonZero,
  );
  return polygonsUnder(tree);
}

/** In a fixed order, so that the same ground is the same text. */
export function shapeOf(ground: Ground): Shape {
  const coordinates = polygonsOnEarth(ground).map((rings) =>
    rings.map((ring) => positionsOf(fromLowestCorner(ring)).map(({ lat, lon }) => [lon, lat])),
  );
  return encodeShape({ type: 'MultiPolygon', coordinates })
    .map(([outer = '', ...holes]) => [outer, ...holes.sort()])
    .sort();
}

function polygonsUnder(parent: PolyPath64): Ring[][] {
  const hasSize = (ring: Ring): boolean => signedSize(ring) !== 0;
  return childrenOf(parent).flatMap((outline) => {
    const holes = childrenOf(outline);
    const rings = [outline, ...holes].map(({ poly }) => poly ?? []);
    const islands = holes.flatMap(polygonsUnder);
    return hasSize(rings[0] ?? []) ? [rings.filter(hasSize), ...islands] : islands;
  });
}

function childrenOf(parent: PolyPath64): PolyPath64[] {
  return Array.from({ length: parent.count }, (_, place) => parent.child(place));
}

function anticlockwise(ring: Ring): Ring {
  return signedSize(ring) < 0 ? [...ring].reverse() : ring;
}

function fromLowestCorner(ring: Ring): Ring {
  const lower = (a: Point, b: Point): Point => ((a.y - b.y || a.x - b.x) <= 0 ? a : b);
  const start = ring.indexOf(ring.reduce(lower));
  return [...ring.slice(start), ...ring.slice(0, start)];
}
