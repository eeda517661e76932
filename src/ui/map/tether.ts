import { distanceMeters, wrapLongitude, type Position } from '../../domain/geo/position';
import type { MapPin } from './map-props';

/** A little inside the ring, so that no rounding puts the pin outside it. */
const REACH = 0.98;

/** The position itself, or the nearest one that the tether allows. */
export function withinTether(position: Position, tether: MapPin['tether']): Position {
  if (!tether) return position;
  const { centre, radiusMeters } = tether;

  let held = position;
  while (distanceMeters(centre, held) > radiusMeters * (REACH + 0.01)) {
    const share = (radiusMeters * REACH) / distanceMeters(centre, held);
    held = {
      lat: centre.lat + (held.lat - centre.lat) * share,
      lon: wrapLongitude(centre.lon + wrapLongitude(held.lon - centre.lon) * share),
    };
  }
  return held;
}
