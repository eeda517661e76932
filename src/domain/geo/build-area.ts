import { Refused } from '../refusals/refusal';
import { OUTLINE_TOLERANCE_DEGREES } from '../zones/measure';
import type { Zone } from '../zones/zone';
import { AREA_LIMITS, isEmptyArea, type Area, type AreaSketch, type Circle } from './area';
import { holdsPole } from './area-bounds';
import { checkAreas, checkSketch } from './check-area';
import { outlineAround } from './circle-outline';
import { coveringArea } from './covering-area';
import { groundOf, grow, intersect, middleOf, shapeOf, subtract, type Ground } from './ground';
import { polygonsOf, UNITS_PER_DEGREE } from './plane';

/** About 12 m. A phone's outline of a zone may fall this far short of the true border. */
const ZONE_MARGIN = 1.1 * OUTLINE_TOLERANCE_DEGREES * UNITS_PER_DEGREE;

/** Leaves room for the other parts of an alert, and for what is cut out. */
const ZONE_POINTS = AREA_LIMITS.points / 5;

/**
 * Joins the polygons, cuts the exclusions out, and splits at the 180th meridian. A circle stays a
 * circle unless an exclusion touches it. An empty sketch gives an empty area.
 */
export function buildArea(sketch: AreaSketch): Area {
  checkSketch(sketch);
  const middle = middleOf(sketch);
  const excluded = groundOf(
    sketch.exclusions.map((outline) => [outline]),
    middle,
  );

  const cutCircles = sketch.circles.filter((circle) => touches(circle, excluded, middle));
  const polygons = [...sketch.polygons, ...cutCircles.map((circle) => [outlineAround(circle)])];
  const area = {
    shape: shapeOf(subtract(groundOf(polygons, middle), excluded)),
    circles: sketch.circles.filter((circle) => !cutCircles.includes(circle)),
  };

  if (isEmptyArea(area) && polygons.length > 0) throw new Refused('area_all_excluded');
  const fitted = coveringArea(area, AREA_LIMITS.points);
  checkAreas([fitted]);
  return fitted;
}

export function sketchOf({ shape, circles }: Area): AreaSketch {
  const polygons = polygonsOf(shape).map((rings) => rings.map((ring) => ring.slice(0, -1)));
  return { polygons, circles, exclusions: [] };
}

/** Holds all the true ground of the zones, and leaves no sliver between neighbours. */
export function areaOfZones(zones: readonly Pick<Zone, 'shape'>[]): Area {
  const polygons = zones.flatMap(({ shape }) => polygonsOf(shape));
  const middle = middleOf({ polygons, circles: [] });
  const ground = grow(groundOf(polygons, middle), ZONE_MARGIN);
  return coveringArea({ shape: shapeOf(ground), circles: [] }, ZONE_POINTS);
}

function touches(circle: Circle, excluded: Ground, middle: number): boolean {
  if (excluded.length === 0) return false;
  if (holdsPole(circle)) throw new Refused('area_around_pole');
  return intersect(groundOf([[outlineAround(circle)]], middle), excluded).length > 0;
}
