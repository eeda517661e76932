import type { Shape } from '../zones/zone';
import type { Position } from './position';

export interface Circle {
  centre: Position;
  radiusMeters: number;
}

/**
 * Everything that lies in any of the polygons or circles. They may overlap, and a hole is a hole
 * in its own polygon only. An edge that spans over 180 degrees goes across the 180th meridian.
 */
export interface Area {
  shape: Shape;
  circles: Circle[];
}

/** An area as a person draws it, or another system describes it. Rings need not be closed. */
export interface AreaSketch {
  /** Each an outer ring, then its holes. */
  polygons: Position[][][];
  circles: Circle[];
  /** Rings that are cut out of all the rest. */
  exclusions: Position[][];
  /** Where the first of the polygons are not drawn, but the ground of chosen zones. */
  fromZones?: { ids: string[]; polygonCount: number };
}

export const AREA_LIMITS = {
  points: 20_000,
  /** Of all the outlines of a sketch, before they are joined. */
  sketchPoints: 60_000,
  circles: 100,
  /** From one end to the other. */
  spanMeters: 5_000_000,
};

export function isEmptyArea({ shape, circles }: Area): boolean {
  return shape.length === 0 && circles.length === 0;
}
