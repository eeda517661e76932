/** How an admin's choice of categories and zones becomes a member's limits. */
import * as z from 'zod';
import { LIMITABLE_ROLES, MEMBERS, type Actor, type Limits } from '../accounts/roles';
import { derivedId } from '../actions/derived-id';
import { idSchema } from '../actions/schemas';
import type { Records } from '../records/records';
import { Refused } from '../refusals/refusal';
import { CATEGORIES } from '../town/category';
import { ZONES } from '../zones/zone';
import { DEACTIVATIONS } from './standing';

const MAX_CHOSEN = 500;
const idsSchema = z.array(idSchema).max(MAX_CHOSEN).default([]);

/** Strict, since a misspelt field would otherwise lift a limit. */
export const chosenLimitsSchema = z
  .strictObject({ id: idSchema.optional(), categoryIds: idsSchema, zoneIds: idsSchema })
  .nullish()
  .describe('An empty list limits nothing. Left out, the limits stay; `null` lifts them');

export type ChosenLimits = z.infer<typeof chosenLimitsSchema>;

export function limitsFor(
  records: Records,
  { id, role, organisationId }: Actor,
  chosen: ChosenLimits,
): Limits | undefined {
  const isLimitable = LIMITABLE_ROLES.includes(role);
  const former = (records.get(MEMBERS, id) ?? records.get(DEACTIVATIONS, id))?.limits;
  const wanted = chosen === undefined && isLimitable ? former : chosen;
  const categoryIds = [...new Set(wanted?.categoryIds)].sort();
  const zoneIds = [...new Set(wanted?.zoneIds)].sort();
  if (categoryIds.length + zoneIds.length === 0) return undefined;
  if (!isLimitable) throw new Refused('role_not_limitable');

  // What has been removed since may stay: dropping the last one would lift the limit.
  for (const category of categoryIds) {
    if (records.get(CATEGORIES, category) || former?.categoryIds.includes(category)) continue;
    throw new Refused('unknown_category', { category });
  }
  if (zoneIds.some((zoneId) => !records.get(ZONES, zoneId) && !former?.zoneIds.includes(zoneId))) {
    throw new Refused('unknown_zone');
  }

  const audience = JSON.stringify([organisationId, categoryIds, zoneIds]);
  return { id: derivedId('limits', audience), categoryIds, zoneIds };
}
