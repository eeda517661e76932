import { latLng, latLngBounds, type LatLng, type LatLngBounds, type Map } from 'leaflet';
import { wrapLongitude, type Bounds, type Position } from '../../domain/geo/position';

/** Leaflet repeats the world sideways. This is the copy of the position nearest to the view. */
export function toLatLng(map: Map, { lat, lon }: Position): LatLng {
  return latLng(lat, copyNear(lon, map.getCenter().lng));
}

/** In one piece, also across the 180th meridian. */
export function toLatLngs(map: Map, line: readonly Position[]): LatLng[] {
  let near = map.getCenter().lng;
  return line.map(({ lat, lon }) => {
    near = copyNear(lon, near);
    return latLng(lat, near);
  });
}

export function toPosition({ lat, lng }: LatLng): Position {
  return { lat, lon: wrapLongitude(lng) };
}

export function toLatLngBounds([west, south, east, north]: Bounds): LatLngBounds {
  return latLngBounds([south, west], [north, east >= west ? east : east + 360]);
}

function copyNear(lon: number, near: number): number {
  return lon + 360 * Math.round((near - lon) / 360);
}
