/** Where a category that has an owner can be reported. */
import type { Action } from '../actions/action';
import { MINUTE_MS } from '../actions/clock';
import type { Position } from '../geo/position';
import type { Records } from '../records/records';
import { Refused, type Refusal } from '../refusals/refusal';
import type { Category } from '../town/category';
import { routesOf } from '../town/town';
import { winningRoute, zonesAt } from '../zones/routing';
import { ZONES } from '../zones/zone';
import { municipalityOf, ownersOf } from './community';

/**
 * Why the category cannot be reported there, or `null`. A place is a municipality's where its
 * route for everything, or its route for this category, leads to that municipality.
 */
export function refusalAt(
  records: Records,
  category: Pick<Category, 'id' | 'name'>,
  position: Position,
): Refusal | null {
  const owners = ownersOf(records, category.id);
  if (!owners || records.list(ZONES).length === 0) return null;

  const zones = zonesAt(records.list(ZONES), position);
  const leadsToOwner = (categoryId: string | null): boolean => {
    const route = zones[0] && winningRoute(routesOf(records), zones, categoryId);
    const municipalityId = route && municipalityOf(records, route.organisationId);
    return owners.some(({ id }) => id === municipalityId);
  };
  if (leadsToOwner(null) || leadsToOwner(category.id)) return null;

  const places = owners.map(({ name }) => name).join(', ');
  return { code: 'category_not_here', values: { category: category.name, places } };
}

/**
 * A device, which always says when it last heard from the server, has checked the place against
 * what it knew then. Neither its report is refused, nor another that was made earlier.
 */
export function requireWithinReach(
  records: Records,
  category: Category,
  { payload, lastContact, createdAt, sentAt }: Action<{ position: Position }>,
): void {
  if (lastContact || Math.abs(sentAt - createdAt) > MINUTE_MS) return;
  const refusal = refusalAt(records, category, payload.position);
  if (refusal) throw new Refused(refusal.code, refusal.values);
}
