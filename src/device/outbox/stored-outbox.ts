import { isSameJson } from '../live';
import type { Owner } from '../owner';
import { withRefusalsPassedOn, type Entry } from './entry';

/** An owner's outbox in PouchDB: a document for each entry, under its action's id. */
export interface StoredOutbox {
  /** Oldest first. */
  read(): Promise<Entry[]>;
  /** Stores the list that `next` makes of the present one. Entries left out are removed. */
  change(next: (entries: Entry[]) => Entry[]): Promise<void>;
}

type Database = PouchDB.Database<{ entry: Entry }>;

export function storedOutbox(
  { id, platform }: Pick<Owner, 'id' | 'platform'>,
  onChange?: (entries: Entry[]) => void,
): StoredOutbox {
  const { shelf } = platform;
  const name = outboxName(id);
  /** Set while there may be entries, so that an empty outbox never has to load PouchDB. */
  const inUseKey = `${id}/outbox-in-use`;

  async function change(database: Database, next: (entries: Entry[]) => Entry[]): Promise<void> {
    const docs = await docsIn(database);
    const entries = withRefusalsPassedOn(next(docs.map(({ entry }) => entry)));
    const writes = differences(docs, entries);
    if (writes.length === 0) return onChange?.(entries);

    if (docs.length === 0) await shelf.write(inUseKey, true);
    const failure = (await database.bulkDocs(writes)).find((result) => 'error' in result);
    if (failure) throw failure;
    if (entries.length === 0) await shelf.remove([inUseKey]);

    onChange?.(entries);
    platform.tellTabs({ type: 'outbox', ownerId: id });
  }

  return {
    async read() {
      if (!(await shelf.read(inUseKey))) return [];
      return (await platform.withDatabase(name, docsIn)).map(({ entry }) => entry);
    },
    change: (next) =>
      platform.lock(name, () =>
        platform.withDatabase(name, (each: Database) => change(each, next)),
      ),
  };
}

export function destroyOutbox({ id, platform }: Owner): Promise<void> {
  const name = outboxName(id);
  return platform.lock(name, () => platform.withDatabase(name, (each: Database) => each.destroy()));
}

function outboxName(ownerId: string): string {
  return `${ownerId}-outbox`;
}

export function changeEntry(
  outbox: StoredOutbox,
  actionId: string,
  changes: Partial<Entry>,
): Promise<void> {
  return outbox.change((entries) =>
    entries.map((entry) => (entry.action.id === actionId ? { ...entry, ...changes } : entry)),
  );
}

async function docsIn(database: Database) {
  const { rows } = await database.allDocs({ include_docs: true });
  return rows.flatMap(({ doc }) => doc ?? []).sort((a, b) => a.entry.order - b.entry.order);
}

function differences(docs: Awaited<ReturnType<typeof docsIn>>, entries: readonly Entry[]) {
  const unmatched = new Map(docs.map((doc) => [doc._id, doc]));
  const changed = entries.flatMap((entry) => {
    const doc = unmatched.get(entry.action.id);
    unmatched.delete(entry.action.id);
    const isSame = doc?.entry === entry || isSameJson(doc?.entry, entry);
    return isSame ? [] : { ...doc, _id: entry.action.id, entry };
  });
  const removed = [...unmatched.values()].map(({ _id, _rev }) => ({ _id, _rev, _deleted: true }));
  return [...changed, ...removed] as PouchDB.Core.PutDocument<{ entry: Entry }>[];
}
