import { drawNames } from './draw-names';
import type { Colour } from './palette';
import type { Feature, FeatureKind, FindFeatures, Scene } from './scene';
import { TILE_PIXELS, trace, type Tile } from './tile';

const GRID_PIXELS = 64;
const FROM_ZOOM = { minor: 12, rail: 12, path: 15, edges: 14, details: 15, closeUp: 17, grid: 20 };

/** A line is as wide as on the ground, but never thinner than it takes to be seen. */
const WIDTHS = {
  major: { meters: 11, leastPixels: (zoom: number) => Math.max(1, (zoom - 11.5) * 1.5) },
  minor: { meters: 7, leastPixels: (zoom: number) => Math.max(0.5, (zoom - 13) * 1.8) },
  path: { meters: 1.6, leastPixels: () => 1 },
  rail: { meters: 1.5, leastPixels: () => 1.2 },
  waterway: { meters: 5, leastPixels: () => 1.2 },
};

/** Draws the town's own map, or as much of one as there is: at the least, a grid. */
export function drawTile(tile: Tile, scene: Scene | null, findZones: FindFeatures): void {
  const box = tile.box(widthOf(tile, 'major'));
  const features = [
    ...(scene?.ground(box) ?? []),
    ...(scene && tile.zoom >= FROM_ZOOM.details ? scene.details(box) : []),
    ...findZones(box),
  ];
  const of = (kind: FeatureKind): Feature[] => features.filter((each) => each.kind === kind);

  tile.context.lineCap = 'round';
  tile.context.lineJoin = 'round';
  drawLand(tile, scene);
  if (!scene) fill(tile, of('zone'), 'minor');
  fill(tile, of('park'), 'park');
  fill(tile, of('water'), 'water');
  stroke(tile, of('waterway'), 'water', widthOf(tile, 'waterway'));
  fill(tile, of('building'), 'building');
  if (tile.zoom >= FROM_ZOOM.closeUp) stroke(tile, of('building'), 'building-edge', 1);
  drawStreets(tile, of);
  stroke(tile, of('zone'), 'zone', scene ? 1 : 1.5);
  drawNames(tile, scene ? features.filter(({ kind }) => kind !== 'zone') : features);
}

/** The grid shows beyond the town's map, and so close up that a view may hold no street. */
function drawLand({ context, palette, toPixels, zoom }: Tile, scene: Scene | null): void {
  context.fillStyle = palette.land;
  context.fillRect(0, 0, TILE_PIXELS, TILE_PIXELS);

  context.fillStyle = palette.grid;
  for (let at = 0; at < TILE_PIXELS; at += GRID_PIXELS) {
    context.fillRect(at, 0, 1, TILE_PIXELS);
    context.fillRect(0, at, TILE_PIXELS, 1);
  }
  if (!scene || zoom >= FROM_ZOOM.grid) return;

  const [left, top, right, bottom] = scene.box;
  const [from, to] = [toPixels({ x: left, y: top }), toPixels({ x: right, y: bottom })];
  context.fillStyle = palette.land;
  context.fillRect(from.x, from.y, to.x - from.x, to.y - from.y);
}

/** Every edge goes under every surface, so that streets flow into each other where they meet. */
function drawStreets(tile: Tile, of: (kind: FeatureKind) => Feature[]): void {
  const { zoom } = tile;
  const [minor, major] = [widthOf(tile, 'minor'), widthOf(tile, 'major')];

  if (zoom >= FROM_ZOOM.path) stroke(tile, of('path'), 'path', widthOf(tile, 'path'));
  if (zoom >= FROM_ZOOM.edges) {
    const edges = zoom >= FROM_ZOOM.closeUp ? 2 : 1.4;
    stroke(tile, of('minor'), 'minor-edge', minor + edges);
    stroke(tile, of('major'), 'major-edge', major + edges);
    stroke(tile, of('minor'), 'minor', minor);
    stroke(tile, of('major'), 'major', major);
  } else {
    if (zoom >= FROM_ZOOM.minor) stroke(tile, of('minor'), 'minor-edge', minor);
    stroke(tile, of('major'), 'major-edge', major);
  }
  if (zoom >= FROM_ZOOM.rail) stroke(tile, of('rail'), 'rail', widthOf(tile, 'rail'));
}

function widthOf({ zoom, pixelsPerMeter }: Tile, kind: keyof typeof WIDTHS): number {
  const { meters, leastPixels } = WIDTHS[kind];
  return Math.max(meters * pixelsPerMeter, Math.min(10, leastPixels(zoom)));
}

function fill(tile: Tile, features: Feature[], colour: Colour): void {
  tile.context.fillStyle = tile.palette[colour];
  for (const { lines } of features) {
    tile.context.beginPath();
    trace(tile, lines);
    tile.context.fill('evenodd');
  }
}

function stroke(tile: Tile, features: Feature[], colour: Colour, widthPixels: number): void {
  tile.context.strokeStyle = tile.palette[colour];
  tile.context.lineWidth = widthPixels;
  for (const { lines } of features) {
    tile.context.beginPath();
    trace(tile, lines);
    tile.context.stroke();
  }
}
