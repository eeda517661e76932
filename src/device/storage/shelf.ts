import { delMany, get, promisifyRequest, set, update } from 'idb-keyval';
import { FORMAT_VERSION } from '../../domain/actions/action';
import { Refused } from '../../domain/refusals/refusal';
import { shelfStore } from './shelf-store';

/** Single values in IndexedDB, each stored as `{ v, value }`. It opens without PouchDB. */
export interface Shelf {
  read<T>(key: string): Promise<T | undefined>;
  write(key: string, value: unknown): Promise<void>;
  /** Reads and writes in one transaction, and resolves with what it wrote. */
  change<T>(key: string, next: (value: T | undefined) => T): Promise<T>;
  remove(keys: readonly string[]): Promise<void>;
  keys(prefix: string): Promise<string[]>;
}

interface Stored<T> {
  v: number;
  value: T;
}

export function openShelf(name?: string): Shelf {
  const store = shelfStore(name);
  return {
    read: async <T>(key: string) => (await get<Stored<T>>(key, store))?.value,
    write: (key, value) => set(key, { v: FORMAT_VERSION, value }, store).catch(explainFullDisk),
    async change<T>(key: string, next: (value: T | undefined) => T) {
      let value!: T;
      const replace = (stored?: Stored<T>) => {
        value = next(stored?.value);
        return { v: FORMAT_VERSION, value };
      };
      await update(key, replace, store).catch(explainFullDisk);
      return value;
    },
    remove: (keys) => delMany([...keys], store),
    async keys(prefix) {
      const range = IDBKeyRange.bound(prefix, `${prefix}\uffff`);
      const keys = await store('readonly', (all) => promisifyRequest(all.getAllKeys(range)));
      return keys.map(String);
    },
  };
}

/** IndexedDB gives the cause as the error's name, and PouchDB as its reason. */
export function explainFullDisk(error: unknown): never {
  const { name, reason } = (error ?? {}) as { name?: string; reason?: string };
  throw [name, reason].includes('QuotaExceededError') ? new Refused('storage_full') : error;
}
