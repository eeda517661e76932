import {
  recordKey,
  typeNameOf,
  type Identified,
  type Records,
  type RecordType,
  type Write,
} from './records';

export interface Overlay extends Records {
  apply(writes: readonly Write[]): void;
}

/** Records with writes laid over them, leaving those underneath as they are. */
export function overlay(base: Records): Overlay {
  const written = new Map<string, Identified | null>();
  const writtenTypes = new Set<string>();
  const lists = new Map<string, readonly Identified[]>();

  function listAfresh(type: RecordType<Identified>): readonly Identified[] {
    const kept = base.list(type).filter(({ id }) => !written.has(recordKey(type, id)));
    const added = [...written].flatMap(([key, value]) =>
      value && typeNameOf(key) === type.name ? [value] : [],
    );
    return [...kept, ...added];
  }

  return {
    get<T extends Identified>(type: RecordType<T>, id: string) {
      const value = written.get(recordKey(type, id));
      return value === undefined ? base.get(type, id) : ((value ?? undefined) as T | undefined);
    },

    list<T extends Identified>(type: RecordType<T>) {
      if (!writtenTypes.has(type.name)) return base.list(type);
      const list = lists.get(type.name) ?? listAfresh(type);
      lists.set(type.name, list);
      return list as readonly T[];
    },

    apply(writes) {
      for (const { key, value } of writes) {
        written.set(key, value);
        writtenTypes.add(typeNameOf(key));
        lists.delete(typeNameOf(key));
      }
    },
  };
}
