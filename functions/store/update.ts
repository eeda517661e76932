import { setTimeout as pause } from 'node:timers/promises';
import type { Database, Stored, WriteOptions } from './store';

const MAX_ATTEMPTS = 200;
const MAX_PAUSE_MS = 50;

/**
 * Reads, changes and writes one document, starting over when another writer came first, so
 * `change` may run more than once. It returns the next document (with `_deleted: true` to delete),
 * or `undefined` to leave things as they are. Resolves to what is stored afterwards.
 */
export async function updateDoc<T extends object>(
  database: Database,
  id: string,
  change: (current: Stored<T> | undefined) => (T & { _deleted?: boolean }) | undefined,
  options?: WriteOptions,
): Promise<Stored<T> | undefined> {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const current = await database.get<T>(id);
    const next = change(current);
    if (!next || (next._deleted && !current)) return current;

    const doc = { ...next, _id: id, _rev: current?._rev };
    const [result] = await database.write([doc], options);
    if (result && !result.conflict) return next._deleted ? undefined : { ...doc, _rev: result.rev };

    await pause(Math.random() * Math.min(2 ** attempt, MAX_PAUSE_MS));
  }
  throw new Error(`"${id}" was changed by others ${MAX_ATTEMPTS} times in a row.`);
}
