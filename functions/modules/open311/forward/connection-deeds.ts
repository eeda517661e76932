/** Changes to connections and rules as the audit log keeps them: without addresses or keys. */
import type { ChangeKind, Deed, Thing } from '../../../../src/domain/audit/entry';
import type { ForwardRule } from '../../../../src/domain/open311/forwarding';
import type { Connection } from './connections';

const FIELDS = [
  'name',
  'address',
  'apiKey',
  'jurisdictionId',
  'contactEmail',
  'sendsPrivate',
] as const;

export function connectionSaved(
  before: Connection | undefined,
  after: Connection,
): Deed<ChangeKind> {
  const thing = thingOf(after);
  if (!before) return { kind: 'connection.create', thing };
  const fields = FIELDS.filter((field) => before[field] !== after[field]);
  return { kind: 'connection.save', thing, fields };
}

export function connectionRemoved(connection: Connection): Deed<ChangeKind> {
  return { kind: 'connection.remove', thing: thingOf(connection) };
}

export function ruleSaved({ categoryId }: ForwardRule, connection: Connection): Deed<ChangeKind> {
  const thing = { type: 'category', id: categoryId };
  return { kind: 'forward-rule.save', thing, others: [thingOf(connection)] };
}

export function ruleRemoved({ categoryId }: ForwardRule): Deed<ChangeKind> {
  return { kind: 'forward-rule.remove', thing: { type: 'category', id: categoryId } };
}

function thingOf({ id, name }: Connection): Thing {
  return { type: 'connection', id, name };
}
