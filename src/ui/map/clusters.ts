import Supercluster from 'supercluster';
import type { Bounds, Position } from '../../domain/geo/position';
import { ZOOM, type MapMarker } from './map-props';

export interface Cluster {
  id: string;
  position: Position;
  count: number;
  /** The zoom at which it comes apart. */
  openZoom: number;
}

/** A marker, moved aside by some pixels where it shares its spot with others. */
export interface Single {
  marker: MapMarker;
  offset: [x: number, y: number];
}

export type FindMarks = (bounds: Bounds, zoom: number) => (Cluster | Single)[];

const MARKER_PIXELS = 40;

/** At the closest zoom nothing stays joined: markers on one spot are fanned out around it. */
export function indexMarkers(markers: readonly MapMarker[], isClustered: boolean): FindMarks {
  const index = new Supercluster<{ marker: MapMarker }>({
    extent: 256,
    radius: isClustered ? 52 : 4,
    maxZoom: ZOOM.closest,
  }).load(
    markers.map((marker) => ({
      type: 'Feature',
      properties: { marker },
      geometry: { type: 'Point', coordinates: [marker.position.lon, marker.position.lat] },
    })),
  );

  return (bounds, zoom) =>
    index.getClusters(bounds, zoom).flatMap(({ geometry, properties }): (Cluster | Single)[] => {
      if ('marker' in properties) return [{ marker: properties.marker, offset: [0, 0] }];

      const { cluster_id: id, point_count: count } = properties;
      const [lon = 0, lat = 0] = geometry.coordinates;
      if (isClustered && zoom < ZOOM.closest) {
        const openZoom = Math.min(ZOOM.closest, index.getClusterExpansionZoom(id));
        return [{ id: `${count} ${lat} ${lon}`, position: { lat, lon }, count, openZoom }];
      }
      return index.getLeaves(id, Infinity).map(({ properties: { marker } }, at) => ({
        marker: { ...marker, position: { lat, lon } },
        offset: sunflower(at),
      }));
    });
}

function sunflower(at: number): Single['offset'] {
  const radius = MARKER_PIXELS * 0.68 * Math.sqrt(at + 0.5);
  const radians = at * Math.PI * (3 - Math.sqrt(5));
  return [Math.round(radius * Math.cos(radians)), Math.round(radius * Math.sin(radians))];
}
