/** A sketch while it is being worked on, and what each gesture makes of it. */
import type { AreaSketch, Circle } from './area';
import { distanceMeters, type Position } from './position';
import { replaced, ringsOf, withCircle, withRings, type Figure } from './sketch-edits';

export interface Corner {
  ring: number;
  place: number;
}

/** A figure joins the sketch as soon as it encloses something, so none is lost for want of "Done". */
export type Work =
  | { step: 'none' }
  | { step: 'starting'; kind: Figure['kind']; points: Position[] }
  | { step: 'drawing'; figure: Figure }
  | { step: 'editing'; figure: Figure; corner?: Corner };

export interface Sketching {
  sketch: AreaSketch;
  work: Work;
}

export const NO_WORK: Work = { step: 'none' };

/** A tap is the next corner, or a circle's centre and then its edge. */
export function tapped({ sketch, work }: Sketching, position: Position): Sketching {
  if (work.step === 'drawing') {
    const [ring = []] = ringsOf(sketch, work.figure);
    return { sketch: withRings(sketch, work.figure, [[...ring, position]]), work };
  }
  if (work.step !== 'starting') return { sketch, work };

  const [centre] = work.points;
  if (work.kind === 'circles' && centre)
    return circleAdded(sketch, circleThrough(centre, position));

  const points = [...work.points, position];
  if (points.length < 3) return { sketch, work: { ...work, points } };
  const figure = { kind: work.kind, place: sketch[work.kind].length };
  return { sketch: withRings(sketch, figure, [points]), work: { step: 'drawing', figure } };
}

export function circleAdded(sketch: AreaSketch, circle: Circle): Sketching {
  const place = sketch.circles.length;
  return {
    sketch: withCircle(sketch, place, circle),
    work: { step: 'editing', figure: { kind: 'circles', place } },
  };
}

export function circleThrough(centre: Position, edge: Position): Circle {
  return { centre, radiusMeters: Math.max(1, Math.round(distanceMeters(centre, edge))) };
}

/** Puts no, one or two corners in the stead of one: it removes, moves or adds. */
export function withCorners(
  sketch: AreaSketch,
  figure: Figure,
  { ring, place }: Corner,
  corners: Position[],
): AreaSketch {
  const rings = ringsOf(sketch, figure);
  return withRings(
    sketch,
    figure,
    replaced(rings, ring, [replaced(rings[ring] ?? [], place, corners)]),
  );
}
