import type { Palette } from './palette';
import type { Box, Point } from './scene';

/** Large, because a name is drawn only where it fits into one tile. */
export const TILE_PIXELS = 512;

const EQUATOR_METERS = 40_075_017;

/** One square of the town's own map, being drawn. Lengths are CSS pixels. */
export interface Tile {
  context: CanvasRenderingContext2D;
  palette: Palette;
  zoom: number;
  pixelsPerMeter: number;
  toPixels(point: Point): Point;
  /** The tile's part of the world, with a margin. */
  box(marginPixels: number): Box;
}

export function tileAt(
  { x, y, z: zoom }: Point & { z: number },
  context: CanvasRenderingContext2D,
  palette: Palette,
): Tile {
  const worldPixels = 256 * 2 ** zoom;
  const [left, top] = [x * TILE_PIXELS, y * TILE_PIXELS];
  const stretch = Math.cosh(Math.PI * (1 - (2 * top + TILE_PIXELS) / worldPixels));

  return {
    context,
    palette,
    zoom,
    pixelsPerMeter: (worldPixels * stretch) / EQUATOR_METERS,
    toPixels: (point) => ({ x: point.x * worldPixels - left, y: point.y * worldPixels - top }),
    box: (margin) => [
      (left - margin) / worldPixels,
      (top - margin) / worldPixels,
      (left + TILE_PIXELS + margin) / worldPixels,
      (top + TILE_PIXELS + margin) / worldPixels,
    ],
  };
}

/** Adds lines to the current path, without the points that lie within a pixel of the last. */
export function trace({ context, toPixels }: Tile, lines: readonly Point[][]): void {
  for (const line of lines) {
    let last: Point | undefined;
    line.forEach((point, at) => {
      const { x, y } = toPixels(point);
      if (!last) context.moveTo(x, y);
      else if (at === line.length - 1 || Math.abs(x - last.x) + Math.abs(y - last.y) > 1) {
        context.lineTo(x, y);
      } else return;
      last = { x, y };
    });
  }
}
