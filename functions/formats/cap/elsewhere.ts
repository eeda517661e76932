import { boundsOfCircle } from '../../../src/domain/geo/area-bounds';
import { boundsAround, type Bounds } from '../../../src/domain/geo/position';
import { Refused } from '../../../src/domain/refusals/refusal';
import type { CapArea } from './cap-message';
import { hasShapes, withoutEchoes } from './place-area';
import { parseCircle, parsePolygon } from './shapes';

/** Residents walk and work a little beyond the town's edge. */
const MARGIN_DEGREES = 0.05;

/** Goes by the box around each shape. In doubt, an area is not elsewhere. */
export function liesElsewhere(areas: readonly CapArea[], town: Bounds | null): boolean {
  if (!town || areas.length === 0) return false;
  try {
    return withoutEchoes(areas).every(
      (area) => hasShapes(area) && boundsOfShapes(area).every((box) => box && isApart(box, town)),
    );
  } catch (error) {
    if (error instanceof Refused) return false;
    throw error;
  }
}

function boundsOfShapes({ polygons, circles }: CapArea): (Bounds | null)[] {
  return [
    ...circles.map((text) => boundsOfCircle(parseCircle(text))),
    ...polygons.map((text) => {
      const ring = parsePolygon(text);
      if (ring.some(({ lat, lon }) => Math.abs(lat) > 90 || Math.abs(lon) > 180)) return null;

      const corners = boundsAround(ring.map(({ lat, lon }): Bounds => [lon, lat, lon, lat]));
      // Corners that lie far apart do not show on which side of the earth the ground is.
      const isAmbiguous = ring.some(({ lon }) => Math.abs(lon - (ring[0]?.lon ?? 0)) > 90);
      return corners && isAmbiguous ? ([-180, corners[1], 180, corners[3]] as Bounds) : corners;
    }),
  ];
}

function isApart(a: Bounds, b: Bounds): boolean {
  if (a[1] > b[3] + MARGIN_DEGREES || b[1] > a[3] + MARGIN_DEGREES) return true;

  const eastward = (from: number, to: number): number => (to >= from ? to - from : to - from + 360);
  const startsWithin = (inner: Bounds, outer: Bounds): boolean =>
    eastward(outer[0], inner[0]) <= eastward(outer[0], outer[2]) + MARGIN_DEGREES;
  return !startsWithin(a, b) && !startsWithin(b, a);
}
