/** Decides a batch of actions in order, each seeing what the earlier ones did. Pure. */
import {
  ACTION_LIMITS,
  logId,
  type Action,
  type Receipt,
} from '../../../src/domain/actions/action';
import { judge, type ActionKind, type Verdict } from '../../../src/domain/actions/action-kind';
import { DAY_MS } from '../../../src/domain/actions/clock';
import { DECISIONS, type Decision } from '../../../src/domain/actions/decision';
import { isAboutConsent } from '../../../src/domain/consent/consent-actions';
import { isBanned } from '../../../src/domain/people/standing';
import { isDeleted } from '../../../src/domain/personal-data/deleted-accounts';
import { changeBetween } from '../../../src/domain/records/change';
import { overlay } from '../../../src/domain/records/overlay';
import {
  idOf,
  put,
  recordKey,
  recordType,
  typeNameOf,
  type Identified,
  type Records,
} from '../../../src/domain/records/records';

export interface Batch {
  kinds: readonly ActionKind[];
  actions: readonly Action[];
  lastSerial: number;
  now: number;
}

export interface Outcome {
  decisions: Decision[];
  waiting: { action: Action; awaits: string }[];
  failed: { action: Action; error: unknown }[];
}

export function decideBatch(stored: Records, { kinds, actions, lastSerial, now }: Batch): Outcome {
  const records = overlay(stored);
  const outcome: Outcome = { decisions: [], waiting: [], failed: [] };

  for (const action of actions) {
    const id = logId(action.author.id, action.id);
    if (records.get(DECISIONS, id)) continue;

    try {
      const verdict = verdictOn(kinds, records, action, now);
      if ('awaits' in verdict) {
        outcome.waiting.push({ action, awaits: verdict.awaits });
        continue;
      }

      const writes = 'writes' in verdict ? verdict.writes : [];
      const decision: Decision = {
        id,
        serial: lastSerial + outcome.decisions.length + 1,
        authorId: action.author.id,
        receipt: receiptFor(action, verdict, now),
        changes: writes.map(({ key, value }) => changeBetween(key, byKey(records, key), value)),
      };
      records.apply([...writes, put(DECISIONS, decision)]);
      outcome.decisions.push(decision);
    } catch (error) {
      outcome.failed.push({ action, error });
    }
  }
  return outcome;
}

function verdictOn(
  kinds: readonly ActionKind[],
  records: Records,
  action: Action,
  now: number,
): Verdict | { awaits: string } {
  const waitFor = (key: string): Verdict | { awaits: string } =>
    now - action.arrivedAt > ACTION_LIMITS.waitDays * DAY_MS
      ? { refusal: { code: 'earlier_step_missing' } }
      : { awaits: key };

  if (isDeleted(records, action.author.id)) return { refusal: { code: 'account_deleted' } };
  if (isBanned(records, action.author.id) && !isAboutConsent(action)) {
    return { refusal: { code: 'banned' } };
  }
  if (action.follows !== undefined) {
    const earlierId = logId(action.author.id, action.follows);
    const earlier = records.get(DECISIONS, earlierId);
    if (!earlier) return waitFor(recordKey(DECISIONS, earlierId));
    if (earlier.receipt.refusal) return { refusal: { code: 'earlier_step_refused' } };
  }

  const verdict = judge(kinds, records, action);
  const needs = 'writes' in verdict ? (verdict.needs ?? []) : [];
  const [missing] = needs.filter((key) => !byKey(records, key));
  return missing === undefined ? verdict : waitFor(missing);
}

function receiptFor(action: Action, verdict: Verdict, decidedAt: number): Receipt {
  const receipt = { actionId: action.id, decidedAt };
  if ('refusal' in verdict) return { ...receipt, outcome: 'refused', refusal: verdict.refusal };
  return { ...receipt, outcome: 'accepted', ...(verdict.overtaken && { overtaken: true }) };
}

function byKey(records: Records, key: string): Identified | null {
  return records.get(recordType(typeNameOf(key)), idOf(key)) ?? null;
}
