/** An entry holds ids, kinds and the names of things: no person's name, and nothing that they wrote. */

export const ENTRY_TYPES = ['change', 'look'] as const;
export type EntryType = (typeof ENTRY_TYPES)[number];

export type LookKind =
  | 'look.application-document'
  | 'look.audit-export'
  | 'look.caller'
  | 'look.case'
  | 'look.case-export'
  | 'look.cases-copy'
  | 'look.coordination-copy'
  | 'look.original-photo'
  | 'look.own-data'
  | 'look.people'
  | 'look.volunteer-hours'
  | 'look.volunteer-names';

/** Changes that are not actions. An action's entry has the action's kind. */
export type ChangeKind =
  | 'account.delete'
  | 'caller.save'
  | 'connection.create'
  | 'connection.remove'
  | 'connection.save'
  | 'forward-rule.remove'
  | 'forward-rule.save'
  | 'forward.confirm'
  | 'forward.resend'
  | 'forward.retry'
  | 'forward.stop'
  | 'key.create'
  | 'key.revoke'
  | 'map.upload'
  | 'report.erase'
  | 'retention.run'
  | 'token.create'
  | 'volunteer.rename';

export interface Thing {
  /** The name of its type of record, such as `case` or `organisation`, or else `person`. */
  type: string;
  /** Empty for all of its type, as in a route for every zone. */
  id: string;
  /** What it was called at the time. Never set for a person or a case. */
  name?: string;
}

export interface Deed<Kind extends string = string> {
  kind: Kind;
  thing?: Thing;
  /** What else it names, such as the organisation to which a case went. */
  others?: Thing[];
  /** How many it took in: cases exported, rows imported, things removed. */
  amount?: number;
  /** The names of the fields that changed, without their values. */
  fields?: string[];
  /** One of a fixed list, such as the role that was given. */
  choice?: string;
}

export interface AuditEntry extends Deed {
  v: 1;
  id: string;
  type: EntryType;
  actorId: string;
  /** By the server's clock, as is `lastAt`. */
  at: number;
  /** How many like deeds it stands for, the last of them at `lastAt`. */
  times: number;
  lastAt: number;
}

export function personThing(accountId: string): Thing {
  return { type: 'person', id: accountId };
}
