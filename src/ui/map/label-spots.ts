/** Where an area's name can stand without misleading: on its own ground, and clear of other names. */
import type { Area } from '../../domain/geo/area';
import { boundsOfAreas } from '../../domain/geo/area-bounds';
import { holds, patchesOf } from '../../domain/geo/patch';
import { polygonsOf } from '../../domain/geo/plane';
import { wrapLongitude, type Position } from '../../domain/geo/position';

/** Odd, so that the middle is one of the spots. */
const GRID_SIDE = 11;
const MIDDLE = (GRID_SIDE - 1) / 2;
const STEPS = Array.from({ length: GRID_SIDE }, (_, step) => step);

export interface PixelBox {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The best first: ground that no other area shares, and far from an edge. */
export function labelSpots(area: Area, others: readonly Area[]): Position[] {
  const bounds = boundsOfAreas([area]);
  if (!bounds) return [];
  const [west, south, east, north] = bounds;
  const across = east >= west ? east - west : east - west + 360;
  const [own, foreign] = [patchesOf(area), others.flatMap((other) => patchesOf(other))];

  const cells = STEPS.flatMap((row) =>
    STEPS.map((column) => {
      const position = {
        lat: south + ((row + 0.5) / GRID_SIDE) * (north - south),
        lon: wrapLongitude(west + ((column + 0.5) / GRID_SIDE) * across),
      };
      const isInside = own.some((patch) => holds(patch, position));
      const isAlone = isInside && !foreign.some((patch) => holds(patch, position));
      return { row, column, position, isInside, isAlone };
    }),
  );

  const spots = cells
    .filter(({ isInside }) => isInside)
    .map(({ row, column, position, isAlone }) => {
      const gaps = cells
        .filter((cell) => !(isAlone ? cell.isAlone : cell.isInside))
        .map((cell) => Math.hypot(cell.row - row, cell.column - column));
      const depth = Math.min(row + 1, column + 1, GRID_SIDE - row, GRID_SIDE - column, ...gaps);
      const offCentre = Math.hypot(row - MIDDLE, column - MIDDLE) / GRID_SIDE;
      return { position, worth: depth - offCentre + (isAlone ? GRID_SIDE : 0) };
    })
    .sort((a, b) => b.worth - a.worth)
    .map(({ position }) => position);

  // Thin or scattered ground may fall between the lines of the grid.
  const corners = polygonsOf(area.shape).flatMap(([outer = []]) => outer.slice(0, 1));
  return [...spots, ...area.circles.map(({ centre }) => centre), ...corners];
}

/** The index of the first box that is wholly in view and covers nothing, or else of the least bad. */
export function freestOf(
  boxes: readonly PixelBox[],
  view: PixelBox,
  taken: readonly PixelBox[],
): number {
  const losses = boxes.map((box) => {
    const hidden = box.width * box.height - overlapOf(box, view);
    return Math.round(taken.reduce((sum, other) => sum + overlapOf(box, other), hidden));
  });
  return losses.indexOf(Math.min(...losses));
}

/** In square pixels. */
export function overlapOf(a: PixelBox, b: PixelBox): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(0, width) * Math.max(0, height);
}
