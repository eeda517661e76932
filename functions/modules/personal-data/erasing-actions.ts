/** The server's own actions, which take people out of records, one record at a time. */
import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod';
import { actionKind, type ActionKind } from '../../../src/domain/actions/action-kind';
import { idSchema, timeSchema } from '../../../src/domain/actions/schemas';
import type { Holding } from '../../../src/domain/personal-data/holding';
import {
  idOf,
  recordType,
  typeNameOf,
  type Identified,
  type Records,
  type Write,
} from '../../../src/domain/records/records';

const keySchema = z.string().min(1).max(500);

const forgetSchema = z.object({ key: keySchema, accountId: idSchema });

/** A record that has ended before that time, or else one entry of any record. */
const clearSchema = z.union([
  z.object({ key: keySchema, before: timeSchema }),
  z.object({ key: keySchema, entryId: idSchema }),
]);

export type Forgetting = z.infer<typeof forgetSchema>;
export type Clearing = z.infer<typeof clearSchema>;

/** Its receipt says that all before it is decided and published, and has left intake's journal. */
export const catchUp = actionKind({
  name: 'data.catch-up',
  roles: [],
  schema: z.object({}),
  rule: () => ({ writes: [] }),
});

export function forgetKind(holdings: readonly Holding[]): ActionKind<Forgetting, Forgetting> {
  return actionKind({
    name: 'data.forget',
    roles: [],
    schema: forgetSchema,
    rule(records, action) {
      const { key, accountId } = action.payload;
      const record = recordAt(records, key);
      const writes = record && holdingOf(holdings, key)?.forget(records, record, accountId, action);
      return { writes: changing(records, writes) };
    },
  });
}

export function clearKind(holdings: readonly Holding[]): ActionKind<Clearing, Clearing> {
  return actionKind({
    name: 'data.clear',
    roles: [],
    schema: clearSchema,
    rule: (records, { payload }) => ({
      writes: changing(records, writesToClear(records, holdings, payload)),
    }),
  });
}

/** To every record that it reaches, also one that has nothing left to lose. */
export function writesToClear(
  records: Records,
  holdings: readonly Holding[],
  clearing: Clearing,
): Write[] {
  const record = recordAt(records, clearing.key);
  const ageing = holdingOf(holdings, clearing.key)?.ageing;
  if (!record || !ageing) return [];
  if ('entryId' in clearing) return ageing.clear(records, record, clearing.entryId);

  const isDue = (ageing.endedAt(record) ?? Infinity) < clearing.before;
  return isDue ? ageing.clear(records, record) : [];
}

export function holdingOf(holdings: readonly Holding[], key: string): Holding | undefined {
  return holdings.find(({ type }) => type.name === typeNameOf(key));
}

export function recordAt(records: Records, key: string): Identified | undefined {
  return records.get(recordType(typeNameOf(key)), idOf(key));
}

/** The last write to each record, if it makes a difference. */
export function changing(records: Records, writes: Write[] = []): Write[] {
  const last = new Map(writes.map((write) => [write.key, write]));
  return [...last.values()].filter(
    ({ key, value }) => !isDeepStrictEqual(value ?? undefined, recordAt(records, key)),
  );
}
