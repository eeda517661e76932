/** The actions that wait for something, or whose rule has failed. They block nothing else. */
import { FORMAT_VERSION, logId, type Action } from '../../../src/domain/actions/action';
import { DECISIONS, HOLDS, REPLAYS, type Hold } from '../../../src/domain/actions/decision';
import { recordKey } from '../../../src/domain/records/records';
import type { Database, Doc } from '../../store/store';
import { writeAll } from '../../store/write-all';
import type { Outcome } from './decide';

type HoldDoc = Doc & { v: number; data: Hold };

export interface Holds {
  all(): Hold[];
  hasFailed(id: string): boolean;
  /** Notes what the outcome leaves undecided, and gives the ids of the actions that it wakes. */
  update(outcome: Outcome): Promise<string[]>;
  release(ids: readonly string[]): Promise<void>;
}

export async function openHolds(database: Database): Promise<Holds> {
  const stored = await database.range<HoldDoc>({ prefix: recordKey(HOLDS, '') });
  const held = new Map<string, HoldDoc>(stored.map((doc) => [doc.data.id, doc]));
  const all = (): Hold[] => [...held.values()].map(({ data }) => data);

  async function keep(holds: Hold[]): Promise<void> {
    const docs = holds.flatMap((data) => {
      const earlier = held.get(data.id);
      if (earlier?.data.awaits === data.awaits && earlier.data.attempts === data.attempts)
        return [];
      return { _id: recordKey(HOLDS, data.id), _rev: earlier?._rev, v: FORMAT_VERSION, data };
    });
    for (const doc of await writeAll(database, docs, { flush: true })) held.set(doc.data.id, doc);
  }

  async function release(ids: readonly string[]): Promise<void> {
    const docs = ids.flatMap((id) => held.get(id) ?? []);
    await writeAll(
      database,
      docs.map(({ _id, _rev }) => ({ _id, _rev, _deleted: true })),
    );
    for (const id of ids) held.delete(id);
  }

  function failure(action: Action, error: unknown): Hold {
    const id = logId(action.author.id, action.id);
    return {
      ...holdOn(action, recordKey(REPLAYS, id)),
      attempts: (held.get(id)?.data.attempts ?? 0) + 1,
      error: String(error).slice(0, 500),
    };
  }

  return {
    all,
    release,
    hasFailed: (id) => (held.get(id)?.data.attempts ?? 0) > 0,

    async update({ decisions, waiting, failed }) {
      await release(decisions.map(({ id }) => id));
      await keep([
        ...waiting.map(({ action, awaits }) => holdOn(action, awaits)),
        ...failed.map(({ action, error }) => failure(action, error)),
      ]);
      if (held.size === 0) return [];

      const arrived = new Set(
        decisions.flatMap(({ id, changes }) => [
          recordKey(DECISIONS, id),
          ...changes.map(({ key }) => key),
        ]),
      );
      return all().flatMap(({ id, awaits }) => (arrived.has(awaits) ? id : []));
    },
  };
}

function holdOn({ author, id, kind, arrivedAt }: Action, awaits: string): Hold {
  return { id: logId(author.id, id), kind, arrivedAt, awaits, attempts: 0, error: null };
}
