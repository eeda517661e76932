import { polygon, type Map } from 'leaflet';
import { useEffect } from 'react';
import { decodeShape, type Shape } from '../../domain/zones/zone';
import { toLatLng } from './lat-lng';
import styles from './markers.module.css';

export function useOutline(map: Map, shape: Shape | undefined): void {
  useEffect(() => {
    if (!shape) return;
    const polygons = decodeShape(shape).coordinates.map((rings) =>
      rings.map((ring) => ring.map(([lon = 0, lat = 0]) => toLatLng(map, { lat, lon }))),
    );
    const outline = polygon(polygons, { className: styles.outline, interactive: false }).addTo(map);
    return () => void outline.remove();
  }, [map, shape]);
}
