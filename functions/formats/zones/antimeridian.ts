import { closed, enclosesArea, type Corner, type Ring, type Rings } from './rings';

/** Cuts a polygon that crosses the 180th meridian in two, as GeoJSON asks. Others stay as they are. */
export function cutAtAntimeridian(polygon: Rings): Rings[] {
  if (!polygon.some(crosses)) return [polygon];

  const whole = polygon.map((ring) =>
    ring.map(([lon, lat]): Corner => [lon < 0 ? lon + 360 : lon, lat]),
  );
  const west = whole.map((ring) => clip(ring, (lon) => lon <= 180));
  const east = whole.map((ring) =>
    clip(ring, (lon) => lon >= 180).map(([lon, lat]): Corner => [lon - 360, lat]),
  );
  return [west, east]
    .filter(([outline = []]) => enclosesArea(outline))
    .map((rings) => rings.filter(enclosesArea));
}

/** An edge from -180 to 180 is no crossing: it runs along a pole, or round the world. */
function crosses(ring: Ring): boolean {
  return ring.some(([lon], i) => {
    const step = Math.abs(lon - (ring[i - 1]?.[0] ?? lon));
    return step > 180 && step < 360;
  });
}

function clip(ring: Ring, isKept: (lon: number) => boolean): Ring {
  const corners = ring.flatMap(([lon, lat], i): Ring => {
    const [fromLon, fromLat] = ring[i - 1] ?? [lon, lat];
    const kept: Ring = isKept(lon) ? [[lon, lat]] : [];
    if (isKept(lon) === isKept(fromLon)) return kept;
    return [[180, fromLat + ((lat - fromLat) * (180 - fromLon)) / (lon - fromLon)], ...kept];
  });
  return closed(corners);
}
