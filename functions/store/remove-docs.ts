import type { Database, Doc } from './store';
import { updateDoc } from './update';

/** Resolves once they are gone from the disk's current state, whoever has changed them meanwhile. */
export async function removeDocs(database: Database, docs: readonly Doc[]): Promise<void> {
  if (docs.length === 0) return;
  const flush = { flush: true };
  const tombstones = docs.map(({ _id, _rev }) => ({ _id, _rev, _deleted: true }));
  for (const { id, conflict } of await database.write(tombstones, flush)) {
    if (conflict) await updateDoc(database, id, () => ({ _deleted: true }), flush);
  }
}
