import { bounds, LineUtil, point } from 'leaflet';
import type { Colour } from './palette';
import type { Feature, FeatureKind, Point } from './scene';
import { TILE_PIXELS, trace, type Tile } from './tile';

interface NameStyle {
  kind: FeatureKind;
  fromZoom: number;
  colour: Colour;
  font: string;
  /** Where a name of this width may go, best first. */
  spots(tile: Tile, feature: Feature, widthPixels: number): Spot[];
}

interface Spot extends Point {
  radians: number;
}

const MARGIN_PIXELS = 9;
const APART_PIXELS = 17;
/** How far a street may bend under its name. */
const BEND_PIXELS = 4;

/** In the order in which they claim room. */
const STYLES: NameStyle[] = [
  { kind: 'zone', fromZoom: 0, colour: 'name', font: '600 12px', spots: inside },
  { kind: 'major', fromZoom: 14, colour: 'name', font: '600 11.5px', spots: along },
  { kind: 'water', fromZoom: 11, colour: 'water-name', font: 'italic 12px', spots: inside },
  { kind: 'park', fromZoom: 13, colour: 'park-name', font: 'italic 12px', spots: inside },
  { kind: 'minor', fromZoom: 15, colour: 'name', font: '11px', spots: along },
  { kind: 'waterway', fromZoom: 14, colour: 'water-name', font: 'italic 12px', spots: along },
  { kind: 'path', fromZoom: 17, colour: 'name', font: '11px', spots: along },
  { kind: 'place', fromZoom: 18, colour: 'name', font: 'italic 11px', spots: on },
  { kind: 'building', fromZoom: 18, colour: 'name', font: 'italic 11px', spots: inside },
  { kind: 'house', fromZoom: 19, colour: 'name', font: '10px', spots: on },
];

/** Each name is written once in a tile, wholly within it, and clear of the others. */
export function drawNames(tile: Tile, features: readonly Feature[]): void {
  const { context, palette } = tile;
  const taken: Point[] = [];
  const written = new Set<string>();
  const isFree = ({ x, y }: Point): boolean =>
    Math.min(x, y, TILE_PIXELS - x, TILE_PIXELS - y) >= MARGIN_PIXELS - 1 &&
    taken.every((other) => Math.abs(other.x - x) + Math.abs(other.y - y) > APART_PIXELS);

  for (const style of STYLES.filter(({ fromZoom }) => tile.zoom >= fromZoom)) {
    context.font = `${style.font} ${palette.font}`;
    for (const feature of features) {
      const { kind, name } = feature;
      if (kind !== style.kind || !name || written.has(name)) continue;

      const { width } = context.measureText(name);
      const spot = style
        .spots(tile, feature, width)
        .find((each) => pointsUnder(each, width).every(isFree));
      if (!spot) continue;

      write(tile, name, spot, style.colour);
      taken.push(...pointsUnder(spot, width));
      if (kind !== 'house') written.add(name);
    }
  }
}

function along({ toPixels }: Tile, { lines: [line = []] }: Feature, width: number): Spot[] {
  const far = TILE_PIXELS - MARGIN_PIXELS;
  const room = bounds([MARGIN_PIXELS, MARGIN_PIXELS], [far, far]);
  const corners = LineUtil.simplify(
    line.map((each) => point(toPixels(each))),
    BEND_PIXELS,
  );

  return corners.flatMap((corner, at) => {
    const stretch = LineUtil.clipSegment(corners[at - 1] ?? corner, corner, room);
    if (!stretch) return [];
    const [from, to] = stretch;
    const spare = 1 - width / from.distanceTo(to);
    if (spare < 0) return [];

    const [dx, dy] = [to.x - from.x, to.y - from.y];
    return [0, -0.25, 0.25, -0.5, 0.5].map((shift) => {
      const share = 0.5 + shift * spare;
      return { x: from.x + dx * share, y: from.y + dy * share, radians: Math.atan(dy / dx) };
    });
  });
}

/** In the middle of the part that the tile shows, if that is within the outline. */
function inside(tile: Tile, { box, lines }: Feature, width: number): Spot[] {
  const { context, toPixels } = tile;
  const clamp = (pixels: number): number => Math.max(0, Math.min(TILE_PIXELS, pixels));
  const from = toPixels({ x: box[0], y: box[1] });
  const to = toPixels({ x: box[2], y: box[3] });
  const [left, top, right, bottom] = [clamp(from.x), clamp(from.y), clamp(to.x), clamp(to.y)];

  const isCut = right - left < (to.x - from.x) / 2 || bottom - top < (to.y - from.y) / 2;
  const isLarge = Math.min(right - left, bottom - top) > TILE_PIXELS / 2;
  if (right - left < width * 0.8 || bottom - top < APART_PIXELS || (isCut && !isLarge)) return [];

  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  const scale = context.getTransform().a;
  context.beginPath();
  trace(tile, lines);
  return [y, y - APART_PIXELS, y + APART_PIXELS]
    .filter((each) => context.isPointInPath(x * scale, each * scale, 'evenodd'))
    .map((each) => ({ x, y: each, radians: 0 }));
}

function on({ toPixels }: Tile, { box: [x, y] }: Feature): Spot[] {
  return [{ ...toPixels({ x, y }), radians: 0 }];
}

function pointsUnder({ x, y, radians }: Spot, width: number): Point[] {
  const steps = Math.ceil(width / 8);
  return Array.from({ length: steps + 1 }, (_, step) => {
    const offset = (step / steps - 0.5) * width;
    return { x: x + offset * Math.cos(radians), y: y + offset * Math.sin(radians) };
  });
}

function write({ context, palette }: Tile, name: string, spot: Spot, colour: Colour): void {
  context.save();
  context.translate(spot.x, spot.y);
  context.rotate(spot.radians);
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.lineWidth = 3;
  context.strokeStyle = palette.land;
  context.strokeText(name, 0, 0);
  context.fillStyle = palette[colour];
  context.fillText(name, 0, 0);
  context.restore();
}
