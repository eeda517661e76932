/** Lets pure, synchronous rules read from an asynchronous database. */
import {
  recordKey,
  typeNameOf,
  type Identified,
  type Records,
  type RecordType,
} from '../../src/domain/records/records';
import type { Database, Doc } from './store';

/** How `records` stores each one. A removed record stays, without data, to keep its serial. */
export interface RecordDoc<T extends Identified = Identified> extends Doc {
  v: number;
  /** The last decision applied to it. */
  serial: number;
  data: T | null;
}

export interface RecordCache {
  /**
   * Runs the query, loads whatever it asked for that was not yet here, and runs it again until
   * nothing is missing. Only the last run counts, so the query must have no effects.
   */
  read<T>(query: (records: Records) => T): Promise<T>;
  /** One for each key, in order. */
  docs(keys: readonly string[]): Promise<(RecordDoc | null)[]>;
  /** Takes in documents that the caller has read or written. */
  remember(docs: readonly RecordDoc[]): void;
  /** Forgets all but the types that have been listed. Those stay right only for the one writer. */
  trim(): void;
}

export function createRecordCache(database: Database): RecordCache {
  const loaded = new Map<string, RecordDoc | null>();
  const listed = new Map<string, { docs: Map<string, RecordDoc>; list?: Identified[] }>();

  function known(key: string): RecordDoc | null | undefined {
    const type = listed.get(typeNameOf(key));
    return type ? (type.docs.get(key) ?? null) : loaded.get(key);
  }

  async function loadKeys(keys: Iterable<string>): Promise<void> {
    const missing = [...new Set(keys)].filter((key) => known(key) === undefined);
    if (missing.length === 0) return;
    const docs = await database.getMany<RecordDoc>(missing);
    missing.forEach((key, at) => loaded.set(key, docs[at] ?? null));
  }

  async function loadType(name: string): Promise<void> {
    const docs = await database.range<RecordDoc>({ prefix: `${name}:` });
    listed.set(name, { docs: new Map(docs.map((doc) => [doc._id, doc])) });
  }

  function recordsNoting(missingKeys: Set<string>, missingTypes: Set<string>): Records {
    return {
      get<T extends Identified>(type: RecordType<T>, id: string) {
        const key = recordKey(type, id);
        const doc = known(key);
        if (doc === undefined) missingKeys.add(key);
        return (doc?.data ?? undefined) as T | undefined;
      },

      list<T extends Identified>({ name }: RecordType<T>) {
        const type = listed.get(name);
        if (!type) {
          missingTypes.add(name);
          return [];
        }
        type.list ??= [...type.docs.values()].flatMap(({ data }) => data ?? []);
        return type.list as T[];
      },
    };
  }

  return {
    async read(query) {
      for (;;) {
        const [keys, types] = [new Set<string>(), new Set<string>()];
        const isComplete = (): boolean => keys.size + types.size === 0;
        try {
          const result = query(recordsNoting(keys, types));
          if (isComplete()) return result;
        } catch (error) {
          if (isComplete()) throw error;
        }
        await Promise.all([loadKeys(keys), ...[...types].map(loadType)]);
      }
    },

    async docs(keys) {
      await loadKeys(keys);
      return keys.map((key) => known(key) ?? null);
    },

    remember(docs) {
      for (const doc of docs) {
        const type = listed.get(typeNameOf(doc._id));
        (type?.docs ?? loaded).set(doc._id, doc);
        if (type) delete type.list;
      }
    },

    trim: () => loaded.clear(),
  };
}
