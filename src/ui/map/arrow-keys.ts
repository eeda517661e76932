import type { LatLng, Map, PointTuple } from 'leaflet';

const STEP_PIXELS = 8;
const ARROWS: Record<string, PointTuple> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Where an arrow key leads, which then does not move the map too. `null` for any other key. */
export function stepByArrow(map: Map, from: LatLng, event: KeyboardEvent): LatLng | null {
  const [x, y] = ARROWS[event.key] ?? [];
  if (x === undefined || y === undefined) return null;
  event.preventDefault();
  event.stopPropagation();

  const step = STEP_PIXELS * (event.shiftKey ? 5 : 1);
  return map.unproject(map.project(from).add([x * step, y * step]));
}
