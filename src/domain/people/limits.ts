/** Which of their organisation's cases a limited member has. */
import { worksFor, type Actor, type Limits } from '../accounts/roles';
import type { Case } from '../cases/case';
import type { Position } from '../geo/position';
import type { Records } from '../records/records';
import { zonesAt } from '../zones/routing';
import { ZONES, type Zone } from '../zones/zone';

/** All of a case that limits look at. */
export type Filing = Pick<Case, 'categoryId' | 'position'>;

export type Coverage = (filing: Filing) => boolean;

/** Wider than the tolerance of a zone's border, at any latitude where people live. */
const MARGIN_DEGREES = 0.0001;

/** A memo, not state: `zonesAt` keeps its index for as long as the list that it was given. */
const alone = new WeakMap<Zone, Zone[]>();

/**
 * A zone counts as it is drawn now, with any smaller zones inside it. One that was removed holds
 * nothing, so removing a zone widens nobody's role.
 */
export function coverageOf(records: Records, limits: Omit<Limits, 'id'> | undefined): Coverage {
  const { categoryIds = [], zoneIds = [] } = limits ?? {};
  const zones = zoneIds.map((id) => records.get(ZONES, id));
  return ({ categoryId, position }) =>
    (categoryIds.length === 0 || categoryIds.includes(categoryId)) &&
    (zones.length === 0 || zones.some((zone) => holds(zone, position)));
}

export function covers(records: Records, limits: Limits, filing: Filing): boolean {
  return coverageOf(records, limits)(filing);
}

function holds(zone: Zone | undefined, position: Position): boolean {
  if (!zone) return false;
  const [west, south, east, north] = zone.bounds;
  const { lat, lon } = position;
  if (Math.max(west - lon, lon - east, south - lat, lat - north) > MARGIN_DEGREES) return false;

  const list = alone.get(zone) ?? [zone];
  alone.set(zone, list);
  return zonesAt(list, position).length > 0;
}

export function withoutLimits<T extends Actor>({ limits, ...actor }: T): Omit<T, 'limits'> {
  return actor;
}

/** Towards a case within their limits, a limited member stands like any other. */
export function standingTo(records: Records, actor: Actor, filing: Filing): Actor {
  return actor.limits && covers(records, actor.limits, filing) ? withoutLimits(actor) : actor;
}

/** Whether this person is staff for this case. */
export function handles(
  records: Records,
  actor: Actor,
  kase: Filing & Pick<Case, 'organisationId'>,
): boolean {
  return worksFor(standingTo(records, actor, kase), kase.organisationId);
}

/** Whether their device may hold it from before a correction, or from before their limits changed. */
export function onceCovered(records: Records, { id, limits }: Actor, kase: Case): boolean {
  if (!limits || covers(records, limits, kase)) return true;
  if (kase.events.some(({ authorId, assigneeId }) => id === authorId || id === assigneeId)) {
    return true;
  }

  let filing: Filing = kase;
  return [...kase.events].reverse().some(({ former }) => {
    filing = { ...filing, ...former };
    return former !== undefined && covers(records, limits, filing);
  });
}

/** The distinct limits among these members, each with the organisation whose cases it narrows. */
export function audiencesAmong(members: readonly Actor[]): Audience[] {
  const all = members.flatMap(({ limits, organisationId }) =>
    limits && organisationId ? { ...limits, organisationId } : [],
  );
  return [...new Map(all.map((audience) => [audience.id, audience])).values()];
}

export interface Audience extends Limits {
  organisationId: string;
}
