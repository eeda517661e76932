/** The demo's fictional organisations and people. */
import type { Actor, Role } from '../../../src/domain/accounts/roles';
import { derivedId } from '../../../src/domain/actions/derived-id';
import { message } from '../../../src/domain/language/translate';
import { TOWN_HALL_ID, type Organisation, type Route } from '../../../src/domain/town/town';
import { zoneIdFor } from '../../../src/domain/town/town-actions';
import { DISTRICTS, PARKS } from './map/plan';

export interface Person {
  name: string;
  email: string;
  actor: Actor;
}

export const CHARITY_ID = 'helping-hands';

export const DEMO_ORGANISATIONS: Organisation[] = [
  { id: 'streets', name: 'Streets and Lighting' },
  { id: 'cleansing', name: 'Waste and Cleansing' },
  { id: 'parks', name: 'Parks Service' },
  { id: CHARITY_ID, name: 'Helping Hands', kind: 'charity' },
];

function townWide(organisationId: string, ...categoryIds: string[]): Route[] {
  return categoryIds.map((categoryId) => ({ zoneId: null, categoryId, organisationId }));
}

/** What is left goes to the town hall, by the route that every new town has. */
export const DEMO_ROUTES: Route[] = [
  ...townWide('streets', 'pothole', 'pavement', 'street-light', 'drain', 'sign'),
  ...townWide('cleansing', 'rubbish', 'graffiti', 'abandoned-vehicle'),
  ...townWide('parks', 'greenery'),
  { zoneId: zoneIdFor(PARKS.abbey.name), categoryId: null, organisationId: 'parks' },
  {
    zoneId: zoneIdFor(DISTRICTS.oldTown.name),
    categoryId: 'graffiti',
    organisationId: TOWN_HALL_ID,
  },
];

function person(
  name: string,
  role: Role = 'citizen',
  organisationId: string | null = null,
): Person {
  const email = `${name.toLowerCase().replace(' ', '.')}@wendleford.example`;
  return { name, email, actor: { id: derivedId('demo', name), role, organisationId } };
}

export const RESIDENT = person('Maya Thornby');
export const NEIGHBOUR = person('Tomas Okerlund');
const FIELD_WORKER = person('Sam Adeyar', 'field_worker', 'streets');
const OFFICE_WORKER = person('Priya Wexcombe', 'office_staff', 'streets');
export const LIGHTING_WORKER = person('Ilse Varnham', 'field_worker', 'streets');
export const COORDINATOR = person('Ffion Halloway', 'coordinator', CHARITY_ID);
export const PARKS_COORDINATOR = person('Osei Brandreth', 'coordinator', 'parks');
export const OPERATOR = person('Nadia Corvell', 'operator', TOWN_HALL_ID);
export const ADMIN = person('Alex Marrowby', 'admin');

/** Those whom a visitor can become. */
export const PERSONAS = [
  {
    id: 'resident',
    person: RESIDENT,
    description: message('Has reported a few things, and follows them.'),
  },
  {
    id: 'neighbour',
    person: NEIGHBOUR,
    description: message('Lives nearby, and may spot the same pothole.'),
  },
  {
    id: 'field',
    person: FIELD_WORKER,
    description: message('Mends the streets, with or without a signal.'),
  },
  {
    id: 'limited',
    person: LIGHTING_WORKER,
    description: message('Sees only the lights and signs of two districts.'),
  },
  {
    id: 'office',
    person: OFFICE_WORKER,
    description: message('Sorts and assigns the cases about streets.'),
  },
  {
    id: 'coordinator',
    person: COORDINATOR,
    description: message('Plans volunteers’ work, approves their hours and calls them out.'),
  },
  {
    id: 'operator',
    person: OPERATOR,
    description: message('Warns the town, from the control room.'),
  },
  {
    id: 'admin',
    person: ADMIN,
    description: message('Sets up the town, its staff and its routing.'),
  },
];

export const TOWNSFOLK = [
  'Ines Calloway',
  'Ravi Holmquist',
  'Greta Ashdown',
  'Yusuf Penhale',
  'Noor Birkett',
].map((name) => person(name));

/** In each organisation, the first field worker gets most of the jobs. */
export const STAFF: Person[] = [
  ADMIN,
  OPERATOR,
  COORDINATOR,
  PARKS_COORDINATOR,
  OFFICE_WORKER,
  FIELD_WORKER,
  person('Jo Fennimore', 'field_worker', 'streets'),
  person('Lena Brackwell', 'office_staff', 'cleansing'),
  person('Kofi Stannard', 'field_worker', 'cleansing'),
  person('Hugo Larkfield', 'office_staff', 'parks'),
  person('Wren Ostrova', 'field_worker', 'parks'),
  person('Dara Quillon', 'office_staff', TOWN_HALL_ID),
  person('Emil Rushworth', 'field_worker', TOWN_HALL_ID),
];

export const EVERYONE: Person[] = [RESIDENT, NEIGHBOUR, ...TOWNSFOLK, ...STAFF];
