import type { Position } from '../../../../src/domain/geo/position';
import { diceFor } from '../dice';
import { apart, arcIn, bend, laidOut, positionOf, type Point } from './ground';
import type { House } from './houses';
import { COUNTRY_LANE, PARK_WALK, START } from './plan';

/** `near` is a short walk from the start, and `outside` is in no zone. */
export type Whereabouts = 'near' | 'town' | 'park' | 'outside';

/** Also from the start, so that a visitor's first report opens a case of its own. */
const APART_METERS = 55;

/** Gives a function that hands out places in streets and on paths, each well clear of the others. */
export function spotFinder(houses: readonly House[]): (where: Whereabouts) => Position {
  const dice = diceFor('spots');
  const start = bend(START);
  const used: Point[] = [start];
  const inTown = houses
    .map(({ frontage }) => frontage)
    .filter(([x, y]) => Math.hypot(x, y * 1.5) < 760);

  const candidates: Record<Whereabouts, Point[]> = {
    near: inTown.filter((point) => apart(point, start) < 300),
    town: inTown,
    park: laidOut(arcIn(PARK_WALK)),
    outside: laidOut(COUNTRY_LANE),
  };

  return (where) => {
    const free = candidates[where].filter((point) =>
      used.every((other) => apart(point, other) > APART_METERS),
    );
    const spot = dice.pick(free);
    used.push(spot);
    return positionOf(spot);
  };
}
