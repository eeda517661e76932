import type { Position } from './position';

/** A link for the device's own maps app. It names the destination, and never where the person is. */
export function directionsUrl({ lat, lon }: Position, userAgent: string): string {
  const place = `${lat.toFixed(6)},${lon.toFixed(6)}`;
  if (/Android/.test(userAgent)) return `geo:${place}?q=${place}`;
  // An iPad calls itself a Macintosh.
  if (/iPhone|iPad|Macintosh/.test(userAgent)) return `https://maps.apple.com/?daddr=${place}`;
  return `https://www.openstreetmap.org/directions?to=${place}`;
}
