/**
 * An entry's id is its quarter of an hour and a digest of what makes it one. So the database is in
 * rough order of time, and a repeat finds its entry without a search.
 */
import { MINUTE_MS } from '../../../src/domain/actions/clock';
import type { AuditEntry } from '../../../src/domain/audit/entry';
import type { Database, Stored } from '../../store/store';
import { updateDoc } from '../../store/update';
import { digest } from '../accounts/secrets';
import type { Services } from '../services';

export const SLOT_MS = 15 * MINUTE_MS;

const PREFIX = 'entry:';
const PAGE_SIZE = 1_000;

export interface EntryDoc extends AuditEntry {
  /** Of its decision. It orders those that were decided in one millisecond. */
  serial?: number;
  /** The serials of the decisions that are counted in it, where there can be several. */
  serials?: number[];
}

export type NewEntry = Omit<EntryDoc, 'v' | 'id' | 'times' | 'lastAt'>;

export function auditDatabase({ store }: Pick<Services, 'store'>): Promise<Database> {
  return store.open('audit');
}

export function slotOf(time: number): number {
  return Math.floor(time / SLOT_MS);
}

function slotKey(slot: number): string {
  return `${PREFIX}${String(slot).padStart(10, '0')}`;
}

function keyOf(time: number, identity: string): string {
  return `${slotKey(slotOf(time))}-${digest(identity).slice(0, 24)}`;
}

export function entryDoc(entry: NewEntry, identity: string): EntryDoc & { _id: string } {
  const _id = keyOf(entry.at, identity);
  return { _id, v: 1, id: _id.slice(PREFIX.length), ...entry, times: 1, lastAt: entry.at };
}

/** Counts it in a like entry of the last quarter of an hour, if there is one. On disk when it resolves. */
export async function addOrCount(database: Database, entry: NewEntry): Promise<void> {
  const { actorId, kind, thing, at, serials } = entry;
  const identity = JSON.stringify([actorId, kind, thing?.type, thing?.id]);
  const fresh = entryDoc(entry, identity);
  const earlier = await database.get<EntryDoc>(keyOf(at - SLOT_MS, identity));
  const key = earlier && at - earlier.at < SLOT_MS ? earlier._id : fresh._id;

  const count = (stored: EntryDoc | undefined): EntryDoc | undefined => {
    if (!stored) return fresh;
    if (serials?.some((serial) => stored.serials?.includes(serial))) return undefined;
    return {
      ...stored,
      times: stored.times + 1,
      lastAt: Math.max(stored.lastAt, at),
      ...(entry.amount !== undefined && { amount: (stored.amount ?? 0) + entry.amount }),
      ...(serials && { serials: [...(stored.serials ?? []), ...serials] }),
    };
  };
  await updateDoc<EntryDoc>(database, key, count, { flush: true });
}

/** Every entry from before that time, newest first, some whole quarters of an hour at a time. */
export async function* entriesBefore(
  database: Database,
  time = Infinity,
): AsyncGenerator<Stored<EntryDoc>[]> {
  let after = time === Infinity ? undefined : slotKey(slotOf(time) + 1);
  let unfinished: Stored<EntryDoc>[] = [];

  for (;;) {
    const range = { prefix: PREFIX, after, limit: PAGE_SIZE, descending: true };
    const page = await database.range<EntryDoc>(range);
    const last = page.at(-1);
    const read = [...unfinished, ...page.filter(({ at }) => at < time)];
    const isWhole = ({ at }: EntryDoc): boolean => !last || slotOf(at) > slotOf(last.at);

    yield read.filter(isWhole).sort(newestFirst);
    if (!last) return;
    unfinished = read.filter((entry) => !isWhole(entry));
    after = last._id;
  }
}

export type Place = Pick<EntryDoc, 'at' | 'serial' | 'id'>;

export function newestFirst(a: Place, b: Place): number {
  return (
    b.at - a.at || (b.serial ?? 0) - (a.serial ?? 0) || Number(a.id < b.id) - Number(a.id > b.id)
  );
}

/** Nothing from before this time is entered again, once the retention rules have dropped it. */
export async function readKeptSince(database: Database): Promise<number> {
  return (await database.readState<{ time: number }>('kept-since'))?.time ?? 0;
}

export async function raiseKeptSince(database: Database, time: number): Promise<void> {
  if (time <= (await readKeptSince(database))) return;
  await database.writeState('kept-since', { time }, { flush: true });
}
