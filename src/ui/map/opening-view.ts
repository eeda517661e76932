import { boundsAround, type Bounds, type Position } from '../../domain/geo/position';
import type { MapContent, MapView } from './map-props';

/** The pin, else the markers, else the town. A stray marker far from town does not count. */
export function openingView(
  { pin, markers = [] }: Pick<MapContent, 'pin' | 'markers'>,
  townBounds: Bounds | null,
): MapView | null {
  if (pin) return { centre: pin.position };

  const positions = markers.map(({ position }) => position);
  const inTown = townBounds ? positions.filter((each) => holds(townBounds, each)) : [];
  const shown = inTown.length > 0 ? inTown : positions;
  const bounds = boundsAround(shown.map(({ lat, lon }) => [lon, lat, lon, lat])) ?? townBounds;
  return bounds && { bounds };
}

function holds([west, south, east, north]: Bounds, { lat, lon }: Position): boolean {
  const isAcross = west <= east ? lon >= west && lon <= east : lon >= west || lon <= east;
  return isAcross && lat >= south && lat <= north;
}
