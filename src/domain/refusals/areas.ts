import { message } from '../language/translate';

export const AREA_REFUSALS = {
  area_unreadable: {
    status: 422,
    message: message('An outline of the area is not a closed, encoded polyline.'),
  },
  area_off_earth: {
    status: 422,
    message: message(
      'A point of the area is not on the earth. Latitudes go from -90 to 90, and longitudes from -180 to 180.',
    ),
  },
  area_degenerate: {
    status: 422,
    message: message(
      'A shape encloses nothing. It needs three corners that are not in a line, or a radius above zero.',
    ),
  },
  area_self_crossing: {
    status: 422,
    message: message('An outline crosses itself. Its corners must follow each other around it.'),
  },
  area_too_intricate: {
    status: 422,
    message: message('An outline doubles back on itself too often. Use a simpler one.'),
  },
  area_too_many_points: {
    status: 413,
    message: message('The area is too large: it has more than {limit, number} corners.'),
  },
  area_too_many_circles: {
    status: 413,
    message: message('The area is too large: it has more than {limit, number} circles.'),
  },
  area_too_wide: {
    status: 422,
    message: message('The area is too large: it is over {kilometres, number} km from end to end.'),
  },
  area_around_pole: {
    status: 422,
    message: message('An outline cannot go all the way around the earth, or around a pole.'),
  },
  area_all_excluded: {
    status: 422,
    message: message('Nothing is left of the area once its excluded parts are cut out.'),
  },
};
