/**
 * Stores decisions and applies them, exactly once.
 *
 * No store writes several documents atomically, and a decision may build on the one before it. So
 * decisions go first into the journal, which is one value, then to their records, and last into
 * documents of their own, which the publish worker follows. After a crash the journal is applied
 * again, and each record skips the serials that it has seen.
 */
import { FORMAT_VERSION } from '../../../src/domain/actions/action';
import { DECISIONS, type Decision } from '../../../src/domain/actions/decision';
import { applyChange } from '../../../src/domain/records/change';
import { recordKey } from '../../../src/domain/records/records';
import type { RecordCache, RecordDoc } from '../../store/record-cache';
import type { Database } from '../../store/store';
import { writeAll } from '../../store/write-all';

/** CouchDB takes documents of up to 8,000,000 bytes. */
export const MAX_DOC_BYTES = 7_500_000;

interface Journal {
  v: number;
  decisions: Decision[];
}

export interface Ledger {
  lastSerial(): number;
  /**
   * Stores all of the decisions and resolves to true, or none, where they or a record that they
   * change would be too large for the store.
   */
  commit(decisions: Decision[]): Promise<boolean>;
}

export async function openLedger(database: Database, cache: RecordCache): Promise<Ledger> {
  async function changedRecords(decisions: Decision[]): Promise<RecordDoc[]> {
    const keys = [...new Set(decisions.flatMap(({ changes }) => changes.map(({ key }) => key)))];
    const stored = await cache.docs(keys);
    const before = new Map(keys.map((key, at) => [key, stored[at]]));

    const after = new Map<string, RecordDoc>();
    for (const { serial, changes } of decisions) {
      for (const change of changes) {
        const doc = after.get(change.key) ?? before.get(change.key);
        if (doc && doc.serial >= serial) continue;
        const data = applyChange(doc?.data ?? null, change);
        after.set(change.key, {
          _id: change.key,
          _rev: doc?._rev,
          v: FORMAT_VERSION,
          serial,
          data,
        });
      }
    }
    return [...after.values()];
  }

  async function apply(decisions: Decision[], changed: RecordDoc[]): Promise<void> {
    cache.remember(await writeAll(database, changed));

    const docs = decisions.map((data) => ({
      _id: recordKey(DECISIONS, data.id),
      v: FORMAT_VERSION,
      serial: data.serial,
      data,
    }));
    // A conflict is a decision that was stored before the crash.
    await database.write(docs, { flush: true });
    cache.remember(docs);
  }

  const { decisions: last = [] } = (await database.readState<Journal>('journal')) ?? {};
  if (last.length > 0) await apply(last, await changedRecords(last));
  let lastSerial = last.at(-1)?.serial ?? 0;

  return {
    lastSerial: () => lastSerial,

    async commit(decisions) {
      if (decisions.length === 0) return true;

      const journal: Journal = { v: FORMAT_VERSION, decisions };
      const changed = await changedRecords(decisions);
      if ([journal, ...changed].some(isTooLarge)) return false;

      await database.writeState('journal', journal, { flush: true });
      lastSerial += decisions.length;
      await apply(decisions, changed);
      return true;
    },
  };
}

function isTooLarge(value: object): boolean {
  return Buffer.byteLength(JSON.stringify(value)) > MAX_DOC_BYTES;
}
