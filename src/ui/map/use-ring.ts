import { circle, type Map } from 'leaflet';
import { useEffect } from 'react';
import type { Position } from '../../domain/geo/position';
import { toLatLng } from './lat-lng';

export function useRing(
  map: Map,
  centre: Position | null | undefined,
  radiusMeters: number | undefined,
  className: string | undefined,
): void {
  const { lat, lon } = centre ?? {};

  useEffect(() => {
    if (lat === undefined || lon === undefined || radiusMeters === undefined) return;
    const options = { radius: radiusMeters, className, interactive: false };
    const ring = circle(toLatLng(map, { lat, lon }), options).addTo(map);
    return () => void ring.remove();
  }, [map, lat, lon, radiusMeters, className]);
}
