/** The changes that a person makes to a sketch. None alters the sketch that it is given. */
import type { Zone } from '../zones/zone';
import type { Area, AreaSketch, Circle } from './area';
import { areaOfZones, sketchOf } from './build-area';
import { outlineAround } from './circle-outline';
import { plainRings } from './plain-rings';
import type { Position } from './position';

/** One thing that was drawn, by its list in the sketch and its place there. */
export interface Figure {
  kind: 'polygons' | 'circles' | 'exclusions';
  place: number;
}

/** What was drawn, which leaves out the ground of chosen zones. */
export function figuresOf(sketch: AreaSketch): Figure[] {
  const listed = (kind: Figure['kind']): Figure[] =>
    sketch[kind].map((_, place) => ({ kind, place }));
  return [
    ...listed('polygons').slice(sketch.fromZones?.polygonCount ?? 0),
    ...listed('circles'),
    ...listed('exclusions'),
  ];
}

/** Its outline, then any holes. A circle has none. */
export function ringsOf(sketch: AreaSketch, { kind, place }: Figure): Position[][] {
  if (kind === 'polygons') return sketch.polygons[place] ?? [];
  return kind === 'exclusions' ? sketch.exclusions.slice(place, place + 1) : [];
}

/** A place at the end of its list adds the figure. */
export function withRings(
  sketch: AreaSketch,
  { kind, place }: Figure,
  rings: Position[][],
): AreaSketch {
  return kind === 'polygons'
    ? { ...sketch, polygons: replaced(sketch.polygons, place, [rings]) }
    : { ...sketch, exclusions: replaced(sketch.exclusions, place, rings) };
}

export function withCircle(sketch: AreaSketch, place: number, circle: Circle): AreaSketch {
  return { ...sketch, circles: replaced(sketch.circles, place, [circle]) };
}

export function withoutFigure(sketch: AreaSketch, { kind, place }: Figure): AreaSketch {
  return { ...sketch, [kind]: replaced<unknown>(sketch[kind], place, []) };
}

export function withCircleCutOut(sketch: AreaSketch, place: number): AreaSketch {
  const cut = sketch.circles.slice(place, place + 1).map(outlineAround);
  return {
    ...withoutFigure(sketch, { kind: 'circles', place }),
    exclusions: [...sketch.exclusions, ...cut],
  };
}

/** What lies in the area's holes stays. */
export function withAreaCutOut(sketch: AreaSketch, area: Area): AreaSketch {
  const rings = plainRings(area).map((ring) => ring.slice(0, -1));
  const cut = [...rings, ...area.circles.map(outlineAround)];
  return { ...sketch, exclusions: [...sketch.exclusions, ...cut] };
}

/** These zones replace those chosen before. What was drawn stays. */
export function withZones(sketch: AreaSketch, zones: readonly Zone[]): AreaSketch {
  const { fromZones, polygons, ...rest } = sketch;
  const drawn = polygons.slice(fromZones?.polygonCount ?? 0);
  if (zones.length === 0) return { ...rest, polygons: drawn };

  const ground = sketchOf(areaOfZones(zones)).polygons;
  return {
    ...rest,
    polygons: [...ground, ...drawn],
    fromZones: { ids: zones.map(({ id }) => id), polygonCount: ground.length },
  };
}

/** The list, with any number of items in the stead of the one at `place`. */
export function replaced<T>(list: readonly T[], place: number, items: readonly T[]): T[] {
  return [...list.slice(0, place), ...items, ...list.slice(place + 1)];
}
