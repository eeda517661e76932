import type { EntryType } from './entry';
import type { Subject } from './subjects';

/** An entry as an admin reads it, with the names that things and people have now. */
export interface ShownEntry {
  id: string;
  at: number;
  type: EntryType;
  subject: Subject;
  who: string;
  sentence: string;
  /** Which fields changed, and how often it was repeated. May be empty. */
  detail: string;
  /** Its thing, with the value of the `about` filter and its place in the app. */
  thing: { about: string; name: string; href: string | null } | null;
}

export interface AuditPage {
  entries: ShownEntry[];
  /** The `before` of the next page. A page can be short, or empty, and still have one. */
  next: string | null;
  /** Some actions are not entered yet, as after an upgrade. */
  isBehind: boolean;
}

export interface AuditedPerson {
  id: string;
  name: string;
}
