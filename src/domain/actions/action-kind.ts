import type * as z from 'zod';
import { SYSTEM, type Role } from '../accounts/roles';
import { isAnonymous } from '../guests/anonymous';
import type { Records, Write } from '../records/records';
import { Refused, type Refusal } from '../refusals/refusal';
import { FORMAT_VERSION, type Action } from './action';
import { parseOrRefuse } from './schemas';

export interface Changes {
  writes: Write[];
  /** See `Receipt.overtaken`. */
  overtaken?: true;
  /** Keys of records that must exist before the server decides. A device shows it regardless. */
  needs?: string[];
}

/** A schema, a permission and a pure rule, run by intake for real and by devices to show it. */
export interface ActionKind<Payload = unknown, Input = unknown> {
  name: string;
  /** Who may send it. With no roles, only the server itself does. */
  roles: readonly Role[];
  /** An anonymous account may send it too. */
  allowsGuests?: boolean;
  /** It overtakes any backlog, on the device and in the workers. */
  isUrgent?: boolean;
  /** For a kind that is urgent only by what it says. The payload is as it was sent, unchecked. */
  isUrgentIn?(records: Records, payload: unknown): boolean;
  schema: z.ZodType<Payload, Input>;
  /** Throws `Refused` to refuse. */
  rule(records: Records, action: Action<Payload>): Changes;
}

/** The payload that a sender gives for a kind. */
export type PayloadOf<Kind> = Kind extends ActionKind<unknown, infer Input> ? Input : never;

export function actionKind<Payload, Input>(
  kind: ActionKind<Payload, Input>,
): ActionKind<Payload, Input> {
  return kind;
}

export type Verdict = Changes | { refusal: Refusal };

/** Anything thrown from here is a fault in a rule, not in the action. */
export function judge(kinds: readonly ActionKind[], records: Records, action: Action): Verdict {
  try {
    const kind = permittedKind(kinds, action);
    const payload = parseOrRefuse(kind.schema, action.payload, 'payload');
    return kind.rule(records, { ...action, payload });
  } catch (error) {
    if (error instanceof Refused) return { refusal: error.refusal };
    throw error;
  }
}

function permittedKind(kinds: readonly ActionKind[], action: Action): ActionKind {
  if (action.v > FORMAT_VERSION) throw new Refused('newer_format');

  const kind = kinds.find(({ name }) => name === action.kind);
  if (!kind) throw new Refused('unknown_kind', { kind: action.kind });

  const isPermitted = action.author.id === SYSTEM.id || kind.roles.includes(action.author.role);
  if (!isPermitted) throw new Refused('forbidden');
  if (isAnonymous(action.author.id) && !kind.allowsGuests) throw new Refused('account_needed');
  return kind;
}
