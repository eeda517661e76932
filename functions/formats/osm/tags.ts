import type { AreaKind, StreetKind } from '../../../src/domain/streets/basemap';
import type { Tags } from './elements';

/** What an element gives the map. One element can give several things: a named building with a number. */
export interface Meaning {
  name?: string;
  line?: StreetKind | 'waterway';
  area?: AreaKind;
  address?: { street: string; number: string };
  isPlace: boolean;
}

const MAJOR = /^(motorway|trunk|primary|secondary|tertiary)(_link)?$/;
const MINOR = /^(residential|unclassified|living_street|service|road|busway|pedestrian)$/;
const PATH = /^(footway|path|cycleway|steps|track|bridleway)$/;
const RAIL = /^(rail|light_rail|subway|tram|narrow_gauge|monorail|funicular)$/;
const PARK = /^(park|garden|nature_reserve|recreation_ground|village_green|forest|wood|cemetery)$/;
const PLACE_KEYS = [
  'place',
  'amenity',
  'shop',
  'tourism',
  'leisure',
  'historic',
  'office',
  'building',
  'public_transport',
];

/** Null for what the map leaves out. */
export function meaningOf(tags: Tags): Meaning | null {
  const name = tags.name?.trim() || undefined;
  const line = lineKindOf(tags);
  const area = areaKindOf(tags);
  const address = addressOf(tags);
  const isPlace = name !== undefined && !line && (area !== undefined || isLandmark(tags));
  return line || area || address || isPlace ? { name, line, area, address, isPlace } : null;
}

function lineKindOf({ highway = '', railway = '', waterway = '', ...tags }: Tags): Meaning['line'] {
  if (MAJOR.test(highway)) return 'major';
  if (MINOR.test(highway)) return 'minor';
  if (PATH.test(highway)) return 'path';

  const isHidden = tags.tunnel !== undefined && tags.tunnel !== 'no';
  if (RAIL.test(railway) && !isHidden) return 'rail';
  if (/^(river|stream|canal)$/.test(waterway) && !isHidden) return 'waterway';
  return tags.natural === 'coastline' ? 'waterway' : undefined;
}

function areaKindOf({
  natural = '',
  landuse = '',
  leisure = '',
  waterway,
  building,
}: Tags): AreaKind | undefined {
  if (building && building !== 'no') return 'building';
  if (natural === 'water' || waterway === 'riverbank' || /^(reservoir|basin)$/.test(landuse))
    return 'water';
  return PARK.test(leisure) || PARK.test(landuse) || PARK.test(natural) ? 'park' : undefined;
}

function addressOf(tags: Tags): Meaning['address'] {
  const street = (tags['addr:street'] ?? tags['addr:place'])?.trim();
  const number = tags['addr:housenumber']?.trim();
  return street && number ? { street, number } : undefined;
}

function isLandmark(tags: Tags): boolean {
  return (
    PLACE_KEYS.some((key) => key in tags) ||
    tags.railway === 'station' ||
    tags.highway === 'bus_stop'
  );
}
