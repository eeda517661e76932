/** Which databases may exist, how each is set up, and keeping each open once. */
import settings from '../../couchdb/databases.json' with { type: 'json' };
import type { Database } from './store';

export interface DatabaseSettings {
  partitioned: boolean;
  /** CouchDB's `q`. One shard keeps changes in the order of their arrival. */
  shards: number;
  /**
   * How many revision ids a document remembers. Feeds need many: a device that has missed more
   * cannot tell that a tombstone ends the copy that it holds.
   */
  revsLimit: number;
  /** The embedded store clears replaced and deleted data off the disk within minutes. */
  sweep: boolean;
}

/** No letter follows an underscore, so `<town>_<name>` is never a name of another town's. */
export function isDatabaseName(name: string): boolean {
  return /^[a-z][a-z0-9_-]{0,127}$/.test(name) && !/_[a-z]/.test(name);
}

export function settingsOf(name: string): DatabaseSettings {
  const byName: Record<string, Partial<DatabaseSettings>> = settings.byName;
  return { ...settings.defaults, ...byName[name] };
}

/** Gives an `open` that connects once for each name, and again only after a failure. */
export function openOnce<D extends Database>(
  opened: Map<string, Promise<D>>,
  connect: (name: string) => Promise<D>,
): (name: string) => Promise<D> {
  return async (name) => {
    if (!isDatabaseName(name)) {
      throw new Error(
        `${JSON.stringify(name)} is no database name: use lower-case letters, digits and hyphens.`,
      );
    }

    let database = opened.get(name);
    if (!database) {
      database = connect(name);
      opened.set(name, database);
      database.catch(() => opened.delete(name));
    }
    return database;
  };
}
