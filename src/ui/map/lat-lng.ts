import { latLng, latLngBounds, type LatLng, type LatLngBounds, type Map } from 'leaflet';
import { wrapLongitude, type Bounds, type Position } from '../../domain/geo/position';

/** Leaflet repeats the world sideways. This is the copy of the position nearest to the view. */
export function toLatLng(map: Map, { lat, lon }: Position): LatLng {
  return latLng(lat, lon + 360 * Math.round((map.getCenter().lng - lon) / 360));
}

export function toPosition({ lat, lng }: LatLng): Position {
  return { lat, lon: wrapLongitude(lng) };
}

export function toLatLngBounds([west, south, east, north]: Bounds): LatLngBounds {
  return latLngBounds([south, west], [north, east >= west ? east : east + 360]);
}
