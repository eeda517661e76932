import { distanceMeters, wrapLongitude, type Position } from '../../domain/geo/position';
import { message, t } from '../../domain/language/translate';

/** Half the side of an area. */
const MIDDLE_METERS = 2_500;

/** Clockwise from north. */
const WAYS = [
  message('{kilometers, number} km north of the middle'),
  message('{kilometers, number} km north-east of the middle'),
  message('{kilometers, number} km east of the middle'),
  message('{kilometers, number} km south-east of the middle'),
  message('{kilometers, number} km south of the middle'),
  message('{kilometers, number} km south-west of the middle'),
  message('{kilometers, number} km west of the middle'),
  message('{kilometers, number} km north-west of the middle'),
];

/** Where an area lies in the town. Its own name may be a census code, or that of its neighbour. */
export function describeWay(middle: Position, area: Position): string {
  const meters = distanceMeters(middle, area);
  const east = wrapLongitude(area.lon - middle.lon) * Math.cos((middle.lat * Math.PI) / 180);
  const way = WAYS.at(Math.round((4 * Math.atan2(east, area.lat - middle.lat)) / Math.PI));

  if (!way || meters < MIDDLE_METERS) return t('The middle of town');
  return t(way, { kilometers: Math.round(meters / 1000) });
}
