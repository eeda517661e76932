import { message } from '../language/translate';
import type { Category } from '../town/category';

type Entry = Pick<Category, 'id' | 'name' | 'hint' | 'evidence'> & Partial<Category>;

const ENTRIES: Entry[] = [
  {
    id: 'pothole',
    name: message('Pothole'),
    hint: message('A hole or crack in the road'),
    evidence: 'strict',
  },
  {
    id: 'pavement',
    name: message('Broken pavement'),
    hint: message('Loose slabs, kerbs and steps'),
    evidence: 'strict',
  },
  {
    id: 'street-light',
    name: message('Street light'),
    hint: message('Out, flickering or damaged'),
    evidence: 'strict',
  },
  {
    id: 'drain',
    name: message('Drain or water leak'),
    hint: message('Blocked, broken or leaking'),
    evidence: 'strict',
  },
  {
    id: 'sign',
    name: message('Damaged sign or signal'),
    hint: message('Road signs and traffic lights'),
    evidence: 'strict',
  },
  {
    id: 'rubbish',
    name: message('Rubbish'),
    hint: message('Dumped waste or a full bin'),
    evidence: 'standard',
  },
  {
    id: 'abandoned-vehicle',
    name: message('Abandoned vehicle'),
    hint: message('Left for weeks, or wrecked'),
    evidence: 'standard',
  },
  {
    id: 'graffiti',
    name: message('Graffiti'),
    hint: message('On walls, shelters and signs'),
    evidence: 'standard',
  },
  {
    id: 'greenery',
    name: message('Trees and greenery'),
    hint: message('Fallen, overgrown or in the way'),
    evidence: 'standard',
  },
  {
    id: 'nuisance',
    name: message('Noise or nuisance'),
    hint: message('Seen only by you and the town'),
    evidence: 'standard',
    visibility: 'private',
  },
  {
    id: 'other',
    name: message('Something else'),
    hint: message('Anything that the town should fix'),
    evidence: 'standard',
  },
];

/** What a new town starts with, and what a phone offers until it has the town's own list. */
export const DEFAULT_CATEGORIES: readonly Category[] = ENTRIES.map((entry, order) => ({
  icon: entry.id,
  module: 'reports',
  duplicateRadiusMeters: 5,
  visibility: 'public',
  order,
  ...entry,
}));
