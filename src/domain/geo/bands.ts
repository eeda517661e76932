import type { Polygon } from 'geojson';

const POINTS_PER_BAND = 6;
const MOST_BANDS = 256;

/**
 * Gives, for a latitude, the polygon without most of the points that lie well north or south of it.
 * Every edge that meets the latitude is kept and none is added, so along it nothing has changed.
 */
export function inBands(polygon: Polygon, south: number, north: number): (lat: number) => Polygon {
  const pointCount = polygon.coordinates.reduce((sum, ring) => sum + ring.length, 0);
  const count = Math.min(MOST_BANDS, Math.ceil(pointCount / POINTS_PER_BAND));
  const bands = new Array<Polygon | undefined>(count + 1);
  const bandOf = (lat: number) => Math.floor((count * (lat - south)) / (north - south || 1));

  function thinned(band: number): Polygon {
    const coordinates = polygon.coordinates.map((ring) => {
      const sides = ring.map(([, lat = 0]) => Math.sign(bandOf(lat) - band));
      return ring.filter(
        (_, at) => sides[at] === 0 || sides[at] !== sides[at - 1] || sides[at] !== sides[at + 1],
      );
    });
    return { type: 'Polygon', coordinates };
  }

  return (lat) => (bands[bandOf(lat)] ??= thinned(bandOf(lat)));
}
