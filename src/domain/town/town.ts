import type { Bounds } from '../geo/position';
import { recordType, type Records } from '../records/records';

export interface Town {
  id: 'this';
  name: string;
  /** An IANA name. Until it is set, UTC stands in. */
  timeZone?: string;
  /** The town's own map, served at `/media/basemap/<hash>`. */
  basemap: { hash: string; bounds: Bounds } | null;
  /** A small picture, as a `data:` address. */
  logo?: string | null;
  palette?: Palette | null;
  /** A BCP 47 tag: the language that the town writes in. */
  language?: string;
  emergencyNumber?: string | null;
  /** The ids of the modules that are switched off. */
  modulesOff?: string[];
  /** The steps of setting up whose outcome an admin has looked at and kept. */
  confirmedSteps?: string[];
}

/** Colours are `#rrggbb`. */
export interface Accent {
  accent: string;
  soft: string;
  onAccent: string;
}

/** The colour that an admin chose, and the shades of it that can be read in each scheme. */
export interface Palette {
  chosen: string;
  light: Accent;
  dark: Accent;
}

export const ORGANISATION_KINDS = ['department', 'contractor', 'charity', 'municipality'] as const;
export type OrganisationKind = (typeof ORGANISATION_KINDS)[number];

export interface Organisation {
  id: string;
  name: string;
  /** Without one, it is a department of the town. */
  kind?: OrganisationKind;
  /** When an admin verified its application. One that an admin added has none. */
  verifiedAt?: number;
}

/** `null` stands for every zone, or every category. */
export interface Route {
  zoneId: string | null;
  categoryId: string | null;
  organisationId: string;
}

export interface Routing {
  id: 'this';
  routes: Route[];
}

export const TOWN = recordType<Town>('town');
export const ORGANISATIONS = recordType<Organisation>('organisation');
export const ROUTING = recordType<Routing>('routing');

/** The organisation that a new town starts with. */
export const TOWN_HALL_ID = 'town-hall';

/** What a town is called until it is named. */
export const DEFAULT_TOWN_NAME = 'Hereabouts';

export function townOf(records: Records): Town {
  return records.get(TOWN, 'this') ?? { id: 'this', name: DEFAULT_TOWN_NAME, basemap: null };
}

export function timeZoneOf(town: Town | null): string {
  return town?.timeZone ?? 'UTC';
}

export function languageOf(town: Town | null): string {
  return town?.language ?? 'en';
}

export function isModuleOn(town: Town | null, moduleId: string | undefined): boolean {
  return moduleId === undefined || !town?.modulesOff?.includes(moduleId);
}

export function routesOf(records: Records): Route[] {
  return records.get(ROUTING, 'this')?.routes ?? [];
}
