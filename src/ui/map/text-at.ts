import { divIcon, marker, type Map, type Marker } from 'leaflet';
import type { Position } from '../../domain/geo/position';
import { toLatLng } from './lat-lng';

/** Built from an element, never from markup, so that text stays text. */
export function textAt(map: Map, position: Position, text: string, className?: string): Marker {
  const face = document.createElement('span');
  face.textContent = text;
  return marker(toLatLng(map, position), {
    icon: divIcon({ html: face, className, iconSize: [0, 0] }),
    interactive: false,
    keyboard: false,
  });
}
