import * as z from 'zod';
import { actionKind } from '../actions/action-kind';
import { derivedId } from '../actions/derived-id';
import { idSchema, latitudeSchema, longitudeSchema } from '../actions/schemas';
import { requireNoTies } from '../organisations/community';
import { hashSchema } from '../photos/photo-actions';
import { put, remove, type Records } from '../records/records';
import { Refused } from '../refusals/refusal';
import { timeZoneSchema } from '../time/time-schemas';
import { measureZone } from '../zones/measure';
import { placeZones } from '../zones/place-zones';
import { ZONES, type Shape, type Zone } from '../zones/zone';
import { saveZone, shapeSchema } from '../zones/zone-actions';
import { CATEGORIES } from './category';
import { CATEGORY_KINDS } from './category-actions';
import { UNROUTED } from '../feeds/feed-names';
import { changeTown, IDENTITY_KINDS } from './identity-actions';
import { ORGANISATION_KINDS, ORGANISATIONS, routesOf, ROUTING, type Route } from './town';

const nameSchema = z.string().trim().min(1).max(200);

/** Part of a database's name. */
const organisationIdSchema = z
  .string()
  .regex(/^[a-z0-9][a-z0-9-]{0,59}$/, 'expected lower-case letters, digits and hyphens')
  .refine((id) => id !== UNROUTED, 'this id is reserved');

export function requireOrganisation(records: Records, id: string | null): void {
  if (id === null || !records.get(ORGANISATIONS, id)) throw new Refused('unknown_organisation');
}

export const nameTown = actionKind({
  name: 'town.name',
  roles: ['admin'],
  schema: z.object({ name: nameSchema }),
  rule: (records, { payload }) => changeTown(records, payload),
});

export const setTimeZone = actionKind({
  name: 'town.set-time-zone',
  roles: ['admin'],
  schema: z.object({ timeZone: timeZoneSchema }),
  rule: (records, { payload }) => changeTown(records, payload),
});

export const setBasemap = actionKind({
  name: 'town.set-basemap',
  roles: [],
  schema: z.object({
    hash: hashSchema,
    bounds: z.tuple([longitudeSchema, latitudeSchema, longitudeSchema, latitudeSchema]),
  }),
  rule: (records, { payload }) => changeTown(records, { basemap: payload }),
});

export const saveOrganisation = actionKind({
  name: 'organisation.save',
  roles: ['admin'],
  schema: z.object({
    id: organisationIdSchema,
    name: nameSchema,
    kind: z.enum(ORGANISATION_KINDS).optional(),
  }),
  rule(records, { payload }) {
    const organisation = { ...records.get(ORGANISATIONS, payload.id), ...payload };
    if (organisation.kind !== 'municipality') requireNoTies(records, organisation);
    return { writes: [put(ORGANISATIONS, organisation)] };
  },
});

export function zoneIdFor(name: string): string {
  return derivedId('zone', name);
}

/** Shapes of one name make one zone: a district with an exclave often comes as two. */
export function zonesFrom(parts: readonly { name: string; shape: Shape }[]): Zone[] {
  const shapes = new Map<string, Shape>();
  for (const { name, shape } of parts) shapes.set(name, [...(shapes.get(name) ?? []), ...shape]);
  return [...shapes].map(([name, shape]) => measureZone(zoneIdFor(name), name, shape));
}

function withRoute(routes: Route[], route: Route): Route[] {
  return [...withoutRoute(routes, route), route];
}

function withoutRoute(routes: Route[], place: Omit<Route, 'organisationId'>): Route[] {
  return routes.filter(
    ({ zoneId, categoryId }) => zoneId !== place.zoneId || categoryId !== place.categoryId,
  );
}

/** One action for a whole file, so that an import happens wholly or not at all. */
export const importZones = actionKind({
  name: 'zones.import',
  roles: ['admin'],
  schema: z.object({
    zones: z
      .array(z.object({ name: nameSchema, shape: shapeSchema }))
      .min(1)
      .max(10_000),
    /** Routes these zones to an organisation. */
    organisationId: idSchema.optional(),
  }),
  rule(records, { payload: { zones, organisationId } }) {
    const measured = placeZones(records.list(ZONES), zonesFrom(zones));
    const writes = measured.map((zone) => put(ZONES, zone));
    if (organisationId === undefined) return { writes };

    requireOrganisation(records, organisationId);
    const routes = measured.reduce(
      (all, { id }) => withRoute(all, { zoneId: id, categoryId: null, organisationId }),
      routesOf(records),
    );
    return { writes: [...writes, put(ROUTING, { id: 'this', routes })] };
  },
});

/** Their routes go with them. Cases keep the zone's name, and their organisation. */
export const removeZones = actionKind({
  name: 'zones.remove',
  roles: ['admin'],
  schema: z.object({ zoneIds: z.array(idSchema).min(1).max(10_000) }),
  rule(records, { payload }) {
    const ids = new Set<string | null>(payload.zoneIds);
    const zones = records.list(ZONES).filter(({ id }) => ids.has(id));
    const routes = routesOf(records).filter(({ zoneId }) => !ids.has(zoneId));
    return {
      writes: [...zones.map(({ id }) => remove(ZONES, id)), put(ROUTING, { id: 'this', routes })],
    };
  },
});

/** With no organisation, it removes the route. */
export const setRoute = actionKind({
  name: 'route.set',
  roles: ['admin'],
  schema: z.object({
    zoneId: idSchema.nullable(),
    categoryId: idSchema.nullable(),
    organisationId: idSchema.nullable(),
  }),
  rule(records, { payload: { organisationId, ...place } }) {
    if (place.zoneId !== null && !records.get(ZONES, place.zoneId)) {
      throw new Refused('unknown_zone');
    }
    if (place.categoryId !== null && !records.get(CATEGORIES, place.categoryId)) {
      throw new Refused('unknown_category', { category: place.categoryId });
    }
    if (organisationId !== null) requireOrganisation(records, organisationId);

    const routes =
      organisationId === null
        ? withoutRoute(routesOf(records), place)
        : withRoute(routesOf(records), { ...place, organisationId });
    return { writes: [put(ROUTING, { id: 'this', routes })] };
  },
});

export const TOWN_KINDS = [
  nameTown,
  setTimeZone,
  setBasemap,
  ...IDENTITY_KINDS,
  saveOrganisation,
  ...CATEGORY_KINDS,
  importZones,
  saveZone,
  removeZones,
  setRoute,
];
