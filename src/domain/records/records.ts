export interface Identified {
  id: string;
}

/** Names a type of record and, for the compiler alone, its shape. */
export interface RecordType<T extends Identified> {
  readonly name: string;
  readonly shape?: T;
}

export function recordType<T extends Identified>(name: string): RecordType<T> {
  return { name };
}

export function recordKey(type: RecordType<Identified>, id: string): string {
  return `${type.name}:${id}`;
}

export function typeNameOf(key: string): string {
  return key.slice(0, key.indexOf(':'));
}

export function idOf(key: string): string {
  return key.slice(key.indexOf(':') + 1);
}

/** What a rule may read. Values are shared, so they are never changed in place. */
export interface Records {
  get<T extends Identified>(type: RecordType<T>, id: string): T | undefined;
  /** For types with few records, such as zones. The same array until one of them changes. */
  list<T extends Identified>(type: RecordType<T>): readonly T[];
}

/** A record's next value, or `null` to remove it. */
export interface Write {
  key: string;
  value: Identified | null;
}

export function put<T extends Identified>(type: RecordType<T>, value: T): Write {
  return { key: recordKey(type, value.id), value };
}

export function remove(type: RecordType<Identified>, id: string): Write {
  return { key: recordKey(type, id), value: null };
}

export const NO_RECORDS: Records = { get: () => undefined, list: () => [] };
