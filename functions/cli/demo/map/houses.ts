import { diceFor, type Dice } from '../dice';
import { apart, bend, laidOut, type Box, type Point } from './ground';
import { LANDMARKS, PARKS, RIVER, STREETS, type PlannedStreet } from './plan';

export interface House {
  street: string;
  number: number;
  outline: Point[];
  door: Point;
  /** The place in the street in front of it. */
  frontage: Point;
}

const CELL_METERS = 2;
const CLEARANCE_METERS = { major: 8, minor: 6, path: 4, rail: 14 };

/** Lines both sides of each street, leaving a gap wherever something else stands. */
export function buildHouses(): House[] {
  const taken = takenGround();
  return STREETS.filter(({ kind }) => kind === 'major' || kind === 'minor').flatMap((street) => [
    ...lineSide(street, 1, taken),
    ...lineSide(street, -1, taken),
  ]);
}

function lineSide(
  { name = '', kind, corners }: PlannedStreet,
  side: number,
  taken: Set<number>,
): House[] {
  const dice = diceFor('houses', name, side);
  const line = laidOut(corners, 1);
  const houses: House[] = [];

  for (let at = 0; ; at++) {
    const { width, depth, setBack, gap } = plotAt(line[at] ?? [0, 0], dice);
    const [from, to] = [line[at], line[at + width]];
    if (!from || !to) return houses;

    const front = CLEARANCE_METERS[kind] + setBack;
    const onPlot = plotFrame(from, to, side);
    const cells = cellsOf([0, front, 1, front + depth], onPlot, 1 / width);
    if (cells.some((cell) => taken.has(cell))) continue;
    at += width + gap;
    if (isLeftEmpty(from, dice)) continue;

    for (const cell of cells) taken.add(cell);
    const back = front + depth;
    const outline: Point[] = [
      [0, front],
      [1, front],
      [1, back],
      [0, back],
      [0, front],
    ];
    houses.push({
      street: name,
      number: houses.length * 2 + (side > 0 ? 1 : 2),
      outline: outline.map(onPlot),
      door: onPlot([0.5, front]),
      frontage: onPlot([0.5, 0]),
    });
  }
}

/** Deep terraces in the centre, and houses with gardens further out. */
function plotAt(point: Point, dice: Dice) {
  const isCentral = apart(point, [0, 120]) < dice.between(300, 480);
  return {
    width: Math.round(isCentral ? dice.between(12, 26) : dice.between(10, 17)),
    depth: isCentral ? dice.between(15, 26) : dice.between(10, 15),
    setBack: isCentral ? 3 : dice.between(5, 9),
    gap: Math.round(isCentral ? 1 : dice.between(4, 11)),
  };
}

/** The town thins out into fields. */
function isLeftEmpty([x, y]: Point, dice: Dice): boolean {
  return Math.hypot(x, y * 1.25) > dice.between(720, 1_250);
}

/** Takes a share of the plot's width and metres back from the street to a point on the ground. */
function plotFrame(from: Point, to: Point, side: number): (onPlot: Point) => Point {
  const [east, north] = [to[0] - from[0], to[1] - from[1]];
  const scale = side / apart(from, to);
  return ([share, back]) => [
    from[0] + east * share - north * scale * back,
    from[1] + north * share + east * scale * back,
  ];
}

function takenGround(): Set<number> {
  const boxes = [RIVER, ...Object.values(PARKS), ...LANDMARKS].map(({ box }) => grown(box, 4));
  const taken = new Set(boxes.flatMap((box) => cellsOf(box, bend, 1.5, 1.5)));

  for (const { kind, corners } of STREETS) {
    const radius = CLEARANCE_METERS[kind];
    for (const [x, y] of laidOut(corners, 4)) {
      for (let east = -radius; east <= radius; east += CELL_METERS) {
        for (let north = -radius; north <= radius; north += CELL_METERS) {
          if (Math.hypot(east, north) <= radius) taken.add(cellAt([x + east, y + north]));
        }
      }
    }
  }
  return taken;
}

function grown([west, south, east, north]: Box, meters: number): Box {
  return [west - meters, south - meters, east + meters, north + meters];
}

function cellsOf(
  box: Box,
  toGround: (point: Point) => Point,
  stepX: number,
  stepY = 1.5,
): number[] {
  const cells: number[] = [];
  for (let x = box[0]; x <= box[2]; x += stepX) {
    for (let y = box[1]; y <= box[3]; y += stepY) cells.push(cellAt(toGround([x, y])));
  }
  return cells;
}

function cellAt([x, y]: Point): number {
  return Math.round(x / CELL_METERS) * 4_096 + Math.round(y / CELL_METERS);
}
