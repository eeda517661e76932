import type { Identified } from './records';

/** What one decision does to one record: only the fields that differ, and lists by what they gain. */
export interface RecordChange {
  key: string;
  set?: Record<string, unknown>;
  append?: Record<string, unknown[]>;
  unset?: string[];
  remove?: true;
}

type Fields = Record<string, unknown>;

/** Compares by identity, which is enough because rules never change a value in place. */
export function changeBetween(
  key: string,
  before: Identified | null,
  after: Identified | null,
): RecordChange {
  if (!after) return { key, remove: true };

  const earlier: Fields = { ...before };
  const later: Fields = { ...after };
  const change: RecordChange = { key };
  for (const [field, value] of Object.entries(later)) {
    if (value === earlier[field] || value === undefined) continue;
    const gained = gainedBy(earlier[field], value);
    if (gained) change.append = { ...change.append, [field]: gained };
    else (change.set ??= {})[field] = value;
  }

  const unset = Object.keys(earlier).filter((field) => later[field] === undefined);
  return unset.length > 0 ? { ...change, unset } : change;
}

function gainedBy(before: unknown, after: unknown): unknown[] | null {
  if (!Array.isArray(before) || !Array.isArray(after) || after.length < before.length) return null;
  return before.every((item, at) => item === after[at]) ? after.slice(before.length) : null;
}

export function applyChange(before: Identified | null, change: RecordChange): Identified | null {
  if (change.remove) return null;

  const fields: Fields = { ...before, ...change.set };
  for (const [field, items] of Object.entries(change.append ?? {})) {
    fields[field] = [...(fields[field] as unknown[]), ...items];
  }

  const { unset } = change;
  const kept = unset
    ? Object.fromEntries(Object.entries(fields).filter(([field]) => !unset.includes(field)))
    : fields;
  return kept as Fields & Identified;
}
