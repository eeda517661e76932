import {
  circle,
  divIcon,
  layerGroup,
  marker,
  polygon,
  type Layer,
  type Map,
  type Marker,
} from 'leaflet';
import { polygonsOf } from '../../domain/geo/plane';
import { offsetBy, type Position } from '../../domain/geo/position';
import styles from './areas.module.css';
import { toLatLng, toLatLngs } from './lat-lng';
import type { MapArea, MapPlace } from './map-props';
import { useLayers } from './use-layers';

export function useAreas(map: Map, areas: readonly MapArea[] = []): void {
  useLayers(map, areas, () => areas.map((area) => areaLayer(map, area)));
}

export function usePlaces(map: Map, places: readonly MapPlace[] = []): void {
  useLayers(map, places, () =>
    places.map(({ position, label }) => textAt(map, position, label, styles.place)),
  );
}

function areaLayer(map: Map, { area, colour, label, isFaint }: MapArea): Layer {
  const polygons = polygonsOf(area.shape);
  const options = { className: isFaint ? styles.faint : styles.area, interactive: false };
  const paths = [
    ...polygons.map((rings) =>
      polygon(
        rings.map((ring) => toLatLngs(map, ring)),
        options,
      ),
    ),
    ...area.circles.map(({ centre, radiusMeters }) =>
      circle(toLatLng(map, centre), { ...options, radius: radiusMeters }),
    ),
  ];

  // The middle of an area may lie in a hole, where its name would mislead.
  const north = northernmost([
    ...polygons.flatMap(([outer = []]) => outer),
    ...area.circles.map(({ centre, radiusMeters }) => offsetBy(centre, 0, radiusMeters)),
  ]);
  const names = label && north ? [textAt(map, north, label, styles.name)] : [];

  const layers = [...paths, ...names];
  return layerGroup(layers).on('add', () => {
    for (const layer of layers) {
      (layer.getElement() as HTMLElement | undefined)?.style.setProperty('--area-colour', colour);
    }
  });
}

function northernmost(positions: Position[]): Position | undefined {
  return positions.reduce<Position | undefined>(
    (most, each) => (most && most.lat >= each.lat ? most : each),
    undefined,
  );
}

/** Built from an element, never from markup, so that text stays text. */
function textAt(map: Map, position: Position, text: string, className?: string): Marker {
  const face = document.createElement('span');
  face.textContent = text;
  return marker(toLatLng(map, position), {
    icon: divIcon({ html: face, className, iconSize: [0, 0] }),
    interactive: false,
    keyboard: false,
  });
}
