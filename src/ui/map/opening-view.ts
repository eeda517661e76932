import { boundsOfAreas } from '../../domain/geo/area-bounds';
import { boundsAround, type Bounds, type Position } from '../../domain/geo/position';
import type { MapContent, MapView } from './map-props';

/** The pin, else the areas, the markers or the town. A stray marker far from town does not count. */
export function openingView(
  { pin, areas = [], markers = [] }: Pick<MapContent, 'pin' | 'areas' | 'markers'>,
  townBounds: Bounds | null,
): MapView | null {
  if (pin) return { centre: pin.position };

  const areaBounds = boundsOfAreas(areas.map(({ area }) => area));
  if (areaBounds) return { bounds: areaBounds };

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
