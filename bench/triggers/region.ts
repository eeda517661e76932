import type { Area } from '../../src/domain/geo/area';
import { offsetBy, type Position } from '../../src/domain/geo/position';
import { encodeShape } from '../../src/domain/zones/zone';
import { seededRandom } from './random';

const MIDDLE = { lat: 48.1, lon: 11.5 };
const SIDE_METERS = 100_000;

/**
 * Areas over a region of 100 km a side, and fixes among them. An outline has 8 to 250 points and
 * is 100 m to 3 km across. A tenth are circles, a tenth have a hole, and a tenth have two parts.
 */
export function newRegion(
  areaCount: number,
  fixCount: number,
): { areas: Area[]; fixes: Position[] } {
  const random = seededRandom(1);
  const between = (least: number, most: number) => least * (most / least) ** random();
  const around = (centre: Position, meters: number) =>
    offsetBy(centre, (2 * random() - 1) * meters, (2 * random() - 1) * meters);

  function ring(centre: Position, radiusMeters: number): number[][] {
    const count = Math.round(between(8, 250));
    const points = Array.from({ length: count }, (_, index) => {
      const angle = (2 * Math.PI * index) / count;
      const meters = radiusMeters * between(0.6, 1);
      const { lat, lon } = offsetBy(centre, meters * Math.cos(angle), meters * Math.sin(angle));
      return [lon, lat];
    });
    return [...points, ...points.slice(0, 1)];
  }

  const sites = Array.from({ length: areaCount }, () => ({
    centre: around(MIDDLE, SIDE_METERS / 2),
    radiusMeters: between(50, 1_500),
  }));

  const areas = sites.map(({ centre, radiusMeters }, index): Area => {
    const kind = index % 10;
    if (kind === 0) return { shape: [], circles: [{ centre, radiusMeters }] };

    const hole = kind === 1 ? [ring(centre, radiusMeters / 3)] : [];
    const annex = kind === 2 ? [[ring(offsetBy(centre, 2 * radiusMeters, 0), radiusMeters)]] : [];
    const coordinates = [[ring(centre, radiusMeters), ...hole], ...annex];
    return { shape: encodeShape({ type: 'MultiPolygon', coordinates }), circles: [] };
  });

  // Every second fix is at an area, where the index spares the least.
  const fixes = sites
    .slice(0, fixCount)
    .map(({ centre, radiusMeters }) =>
      random() < 0.5 ? around(centre, radiusMeters) : around(MIDDLE, SIDE_METERS / 2),
    );
  return { areas, fixes };
}
