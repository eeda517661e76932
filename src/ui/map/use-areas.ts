import { circle, layerGroup, polygon, type Layer, type Map } from 'leaflet';
import { polygonsOf } from '../../domain/geo/plane';
import { areaNames } from './area-names';
import styles from './areas.module.css';
import { toLatLng, toLatLngs } from './lat-lng';
import type { MapArea, MapPlace } from './map-props';
import { textAt } from './text-at';
import { useLayers } from './use-layers';

export function useAreas(map: Map, areas: readonly MapArea[] = []): void {
  useLayers(map, areas, () => [
    ...areas.map((area) => areaLayer(map, area)),
    areaNames(map, areas),
  ]);
}

export function usePlaces(map: Map, places: readonly MapPlace[] = []): void {
  useLayers(map, places, () =>
    places.map(({ position, label }) => textAt(map, position, label, styles.place)),
  );
}

function areaLayer(map: Map, { area, colour, isFaint }: MapArea): Layer {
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

  return layerGroup(paths).on('add', () => {
    for (const path of paths) {
      (path.getElement() as HTMLElement | undefined)?.style.setProperty('--area-colour', colour);
    }
  });
}
