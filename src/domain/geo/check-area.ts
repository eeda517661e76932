import { Refused } from '../refusals/refusal';
import { decodeShape } from '../zones/zone';
import { AREA_LIMITS, type Area } from './area';

/** Refuses areas that cannot be sent together. */
export function checkAreas(areas: readonly Area[]): void {
  const points = areas.flatMap(({ shape }) => decodeShape(shape).coordinates.flat(2));
  if (points.length > AREA_LIMITS.points) {
    throw new Refused('too_large', { limit: AREA_LIMITS.points });
  }
}
