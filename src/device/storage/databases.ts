import { takeTurns } from '../turns';
import { explainFullDisk } from './shelf';

/** Opens a PouchDB database for one piece of work. */
export type WithDatabase = <Doc extends object, T>(
  name: string,
  work: (database: PouchDB.Database<Doc>) => Promise<T>,
) => Promise<T>;

/** Nothing is replicated from a device's databases, so they need no history. */
const OPTIONS = { auto_compaction: true, revs_limit: 1, deterministic_revs: false };

/** None stays open: another tab may destroy it, and phones drop the connections of idle pages. */
export function pouchDatabases(
  loadPouch: () => Promise<PouchDB.Static>,
  prefix = 'hereabouts',
): WithDatabase {
  const inTurn = takeTurns();
  return <Doc extends object, T>(
    name: string,
    work: (database: PouchDB.Database<Doc>) => Promise<T>,
  ) =>
    inTurn(name, async () => {
      const Pouch = await loadPouch();
      const database = new Pouch<Doc>(`${prefix}-${name}`, OPTIONS);
      try {
        return await work(database).catch(explainFullDisk);
      } finally {
        // One that the work destroyed is closed already.
        await database.close().catch(() => undefined);
      }
    });
}
