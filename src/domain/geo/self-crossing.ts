import Flatbush from 'flatbush';
import { Refused } from '../refusals/refusal';
import { boxAround } from './box-around';
import { sideOf, signedSize, type Box, type Point, type Ring } from './plane';

/** Rounding moves a corner by under one unit, which can turn a touch into a crossing this shallow. */
const SLACK = 2;

/** An index costs more than it saves on a ring with fewer edges. */
const INDEXED_FROM = 24;

/** Keeps the check linear, whatever the ring. Real borders need under ten. */
const COMPARISONS_PER_EDGE = 200;
const SPARE_COMPARISONS = 500_000;

interface Edge {
  place: number;
  from: Point;
  to: Point;
}

/** At least the edges whose boxes meet the box. */
type EdgeFinder = (box: Box) => Edge[];

/** Whether the ring passes through itself. One that touches itself, or retraces a line, does not. */
export function crossesItself(ring: Ring): boolean {
  const edges = ring.map((from, place) => ({
    place,
    from,
    to: ring[place + 1] ?? ring[0] ?? from,
  }));
  const edgesIn = edgeFinder(edges);
  const touching = new Set<Edge>();

  for (const edge of edges) {
    for (const other of edgesIn(boxAround([edge.from, edge.to]))) {
      const apart = other.place - edge.place;
      if (apart < 2 || apart === edges.length - 1) continue;

      const overlap = Math.min(reachAcross(edge, other), reachAcross(other, edge));
      if (overlap > SLACK) return true;
      if (overlap >= 0) touching.add(edge).add(other);
    }
  }
  if (touching.size === 0) return false;

  // A ring that crosses at a corner encloses some ground beside that corner backwards, or twice.
  const inside = signedSize(ring) < 0 ? -1 : 1;
  return [...touching]
    .flatMap(pointsBeside)
    .some((point) => ![0, inside].includes(windingAround(point, edgesIn)));
}

function edgeFinder(edges: Edge[]): EdgeFinder {
  if (edges.length < INDEXED_FROM) return () => edges;

  const index = new Flatbush(edges.length);
  for (const { from, to } of edges) index.add(...boxAround([from, to]));
  index.finish();

  let comparisonsLeft = SPARE_COMPARISONS + COMPARISONS_PER_EDGE * edges.length;
  return (box) => {
    const places = index.search(...box);
    comparisonsLeft -= places.length;
    if (comparisonsLeft < 0) throw new Refused('area_too_intricate');
    return places.map((place) => edges[place]).filter((edge) => edge !== undefined);
  };
}

/** How far an edge reaches on both sides of another's line. Negative if it stays on one side. */
function reachAcross(edge: Edge, { from, to }: Edge): number {
  const start = sideOf(from, to, edge.from);
  const end = sideOf(from, to, edge.to);
  if (start * end > 0) return -1;
  return Math.min(Math.abs(start), Math.abs(end)) / Math.hypot(to.x - from.x, to.y - from.y);
}

function pointsBeside({ from, to }: Edge): Point[] {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const step = SLACK / Math.hypot(dx, dy);
  return [step, -step].map((side) => ({
    x: from.x + dx / 2 - dy * side,
    y: from.y + dy / 2 + dx * side,
  }));
}

function windingAround(point: Point, edgesIn: EdgeFinder): number {
  let winding = 0;
  for (const { from, to } of edgesIn([point.x, point.y, Infinity, point.y])) {
    const side = sideOf(from, to, point);
    if (from.y <= point.y && to.y > point.y && side > 0) winding += 1;
    if (from.y > point.y && to.y <= point.y && side < 0) winding -= 1;
  }
  return winding;
}
