import { area as sizeOf } from '@turf/area';
import { decodeShape } from '../zones/zone';
import type { Area } from './area';
import { holdsPole } from './area-bounds';
import { outlineAround } from './circle-outline';
import { groundOf, middleOf, shapeOf } from './ground';
import { polygonsOf } from './plane';

/** To within a few percent. Ground that is covered twice counts once. */
export function squareMetersOf({ shape, circles }: Area): number {
  const outlined = circles.filter((circle) => !holdsPole(circle));
  const polygons = [...polygonsOf(shape), ...outlined.map((circle) => [outlineAround(circle)])];
  const joined = shapeOf(groundOf(polygons, middleOf({ polygons, circles: [] })));

  return circles
    .filter(holdsPole)
    .reduce(
      (sum, { radiusMeters }) => sum + Math.PI * radiusMeters ** 2,
      sizeOf(decodeShape(joined)),
    );
}
