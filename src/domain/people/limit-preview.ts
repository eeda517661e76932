/** Limits on a device, which has only the zones' simplified outlines. */
import type { Actor, Limits } from '../accounts/roles';
import type { Case } from '../cases/case';
import { overlay } from '../records/overlay';
import { NO_RECORDS, put } from '../records/records';
import { ZONES, type Zone } from '../zones/zone';
import { coverageOf } from './limits';

/** Beside a border an outline can miss a case, and the name of the case's own zone then tells. */
export function seemsCovered(
  outlines: readonly Zone[],
  limits: Omit<Limits, 'id'>,
): (kase: Case) => boolean {
  const zones = outlines.filter(({ id }) => limits.zoneIds.includes(id));
  const records = overlay(NO_RECORDS);
  records.apply(zones.map((zone) => put(ZONES, zone)));

  const byOutline = coverageOf(records, limits);
  const byCategory = coverageOf(records, { ...limits, zoneIds: [] });
  return (kase) =>
    byOutline(kase) || (byCategory(kase) && zones.some(({ name }) => name === kase.zoneName));
}

/** For the rules that a device runs, which know no zones and so leave those to the server. */
export function inEveryZone(member: Actor): Actor {
  return member.limits ? { ...member, limits: { ...member.limits, zoneIds: [] } } : member;
}
