import type { Action } from '../actions/action';
import type { ActionKind } from '../actions/action-kind';
import type { Photo } from '../photos/photo';
import {
  remove,
  type Identified,
  type Records,
  type RecordType,
  type Write,
} from '../records/records';
import type { RetentionRule } from './retention';

/** A type of record that can hold something of a person. Downloads, erasure and retention go by it. */
export interface Holding<T extends Identified = Identified> {
  type: RecordType<T>;
  /** Of its part of a download, marked with `message`. Without one, it is left out. */
  heading?: string;
  /** Without this, a record's id is its person's. */
  isTheirs?(record: T, accountId: string): boolean;
  /** What a download shows of it, where that is not the whole record. */
  describe?(records: Records, record: T, accountId: string): object[];
  /** Leaves nothing that they wrote, and frees what is held for them. A repeat changes nothing. */
  forget(records: Records, record: T, accountId: string, action: Action): Write[];
  /** The actions by which others can quote them, or write about them, in such a record. */
  quotedBy?: readonly ActionKind[];
  ageing?: Ageing<T>;
}

export interface Ageing<T> {
  rule: RetentionRule;
  /** When its time began to run, or `null` while it is in use. */
  endedAt(record: T): number | null;
  /** Takes out everybody's words and photos, or those of one entry. A repeat changes nothing. */
  clear(records: Records, record: T, entryId?: string): Write[];
  photosOf(record: T): Photo[];
  /** The ids of documents in `accounts` that go when it is cleared. */
  contactsOf?(record: T): string[];
}

export function holding<T extends Identified>(declared: Holding<T>): Holding<T> {
  return declared;
}

/** For a record under its person's id, which goes with them. */
export function ownRecord<T extends Identified>(type: RecordType<T>, heading?: string): Holding<T> {
  return { type, heading, forget: (_records, { id }) => [remove(type, id)] };
}

/** The server's action, as if the person had sent this payload, for a rule that acts on its author. */
export function onBehalfOf<Payload>(id: string, action: Action, payload: Payload): Action<Payload> {
  return { ...action, author: { id, role: 'citizen', organisationId: null }, payload };
}
