/**
 * A decision sets a list or an object anew whenever a form is saved, changed or not, and says no
 * more of a removed record than its id. A likeness is what tells the rest: a record's name, and a
 * digest of each of its fields.
 */
import { derivedId } from '../actions/derived-id';
import type { RecordChange } from '../records/change';
import { typeNameOf } from '../records/records';

/** The town's set-up. No record of these holds anything that a resident wrote. */
const FOLLOWED_TYPES = [
  'authority',
  'cap-source',
  'category',
  'community',
  'duty',
  'organisation',
  'place-layer',
  'reply-template',
  'volunteer-settings',
  'zone',
];

/** Worked out from other fields. */
const DERIVED_FIELDS = ['id', 'version', 'count', 'bounds', 'areaSquareMeters'];

export interface Likeness {
  /** Of the last decision that it has taken in. */
  serial: number;
  name?: string;
  digests: Record<string, string>;
}

export function hasLikeness(recordKey: string): boolean {
  return FOLLOWED_TYPES.includes(typeNameOf(recordKey));
}

export function likenessAfter(
  before: Likeness | undefined,
  change: RecordChange,
  serial: number,
): Likeness {
  const { set = {}, append = {}, unset = [] } = change;
  const digests: Record<string, string | undefined> = change.remove ? {} : { ...before?.digests };
  for (const [field, value] of Object.entries(set)) digests[field] = digestOf(value);
  for (const field of unset) digests[field] = undefined;
  for (const [field, items] of Object.entries(append)) {
    if (items.length > 0)
      digests[field] = digestOf(digests[field] ? [digests[field], items] : items);
  }

  const name = set.name ?? set.title;
  const kept = Object.entries(digests).flatMap(([field, digest]): [string, string][] =>
    digest === undefined || DERIVED_FIELDS.includes(field) ? [] : [[field, digest]],
  );
  return {
    serial,
    name: typeof name === 'string' ? name : before?.name,
    digests: Object.fromEntries(kept),
  };
}

export function fieldsBetween(before: Likeness | undefined, after: Likeness): string[] {
  const fields = new Set(Object.keys({ ...before?.digests, ...after.digests }));
  return [...fields].filter((field) => before?.digests[field] !== after.digests[field]);
}

/** An empty value counts as none. */
function digestOf(value: unknown): string | undefined {
  const text = JSON.stringify(value);
  return ['null', 'false', '""', '[]', '{}'].includes(text) ? undefined : derivedId('field', text);
}
