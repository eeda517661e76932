/** What an accepted action did, in ids and fixed choices alone. */
import { ROLES } from '../accounts/roles';
import type { Action } from '../actions/action';
import type { Decision } from '../actions/decision';
import { idSchema } from '../actions/schemas';
import type { CaseEvent } from '../cases/case';
import { STATUSES } from '../cases/status';
import type { RecordChange } from '../records/change';
import { idOf, typeNameOf } from '../records/records';
import { payloadOf, type Payload } from './audited-actions';
import type { Deed, Thing } from './entry';
import { BLANKED, sentenceFor } from './sentences/sentences';

/** Where a payload names a thing. Failing that, it is the first record of its type that changed. */
const ID_FIELDS: Record<string, string[]> = {
  case: ['caseId', 'reportId'],
  category: ['categoryId'],
  zone: ['zoneId'],
  organisation: ['organisationId', 'municipalityId'],
  callout: ['calloutId'],
  opportunity: ['opportunityId'],
  shift: ['shiftId'],
  hours: ['hoursId'],
  person: ['accountId', 'assigneeId'],
  volunteer: ['volunteerId'],
  incident: ['id'],
};

/** What a kind without a sentence is taken to be about. No person: they may be a nameless one. */
const LIKELY_TYPES = ['case', 'category', 'zone', 'organisation', 'callout', 'opportunity'];

/** The list in the payload, or the type of record, that an action's amount counts. */
const COUNTED: Record<string, { list: string } | { type: string }> = {
  'reports.import': { list: 'reports' },
  'places.import': { list: 'places' },
  'hours.approve': { list: 'entries' },
  'zones.import': { type: 'zone' },
  'zones.remove': { type: 'zone' },
  'cases.reroute': { type: 'case' },
};

/** These come in batches, which make one entry together. */
export function isBatched(kind: string): boolean {
  return ['reports.import', 'places.import', 'cases.reroute'].includes(kind);
}

export function deedOf(action: Action, decision: Decision): Deed {
  const { kind } = action;
  const payload = payloadOf(action);
  const { changes } = decision;
  const isBlanked = action.payload === null || 'isBlanked' in decision;
  const overtaken = decision.receipt.overtaken && 'overtaken';
  const choice = isBlanked ? BLANKED : (overtaken ?? choiceOf(kind, payload, changes));

  const find = (type: string): Thing[] => thingOf(type, payload, changes);
  const slots = sentenceFor(kind, choice)?.slots;
  const [thing, ...others] = slots
    ? slots.flatMap(({ type }) => find(type))
    : LIKELY_TYPES.flatMap(find)
        .filter(({ id }) => id !== '')
        .slice(0, 1);

  return {
    kind,
    choice,
    thing,
    others: others.length > 0 ? others : undefined,
    amount: amountOf(kind, payload, changes),
    fields: isBlanked ? undefined : caseFieldsOf(kind, changes),
  };
}

function thingOf(type: string, payload: Payload, changes: RecordChange[]): Thing[] {
  const given = (ID_FIELDS[type] ?? []).map((field) => payload[field]);
  const [changed] = ofType(type, changes);
  const id =
    given.map((each) => idSchema.safeParse(each).data).find(Boolean) ??
    (changed && idOf(changed.key)) ??
    (given.includes(null) ? '' : undefined);
  return id === undefined ? [] : [{ type, id }];
}

function choiceOf(kind: string, payload: Payload, changes: RecordChange[]): string | undefined {
  const has = (choice: string): boolean => sentenceFor(kind, choice) !== sentenceFor(kind);
  const switches = [payload.isOn, payload.isActive, payload.isApproved, payload.hasLeft];
  const ownType = sentenceFor(kind)?.slots[0]?.type ?? '';
  const [appointment] = ofType('member', changes);
  const isLimited = appointment?.set?.limits !== undefined;

  const variants = {
    off: switches.includes(false),
    // A decision sets only what differs, so it sets an id only where the record is new.
    added: ofType(ownType, changes)[0]?.set?.id !== undefined,
    'limited-field': isLimited && payload.role === 'field_worker',
    'limited-office': isLimited && payload.role === 'office_staff',
    nobody: payload.assigneeId === null || payload.organisationId === null,
    nominated: payload.role === 'admin' ? !appointment : ofType('nomination', changes)[0]?.set,
    public: payload.isPublic === true,
    privacy: payload.document === 'privacy',
    reporter: 'reportId' in payload,
  };
  const [variant] = Object.entries(variants).find(([name, holds]) => holds && has(name)) ?? [];
  return variant ?? [...STATUSES, ...ROLES].find((one) => one === (payload.status ?? payload.role));
}

function amountOf(kind: string, payload: Payload, changes: RecordChange[]): number | undefined {
  const counted = COUNTED[kind];
  if (!counted) return undefined;
  if ('type' in counted) return ofType(counted.type, changes).length;
  const list = payload[counted.list];
  return Array.isArray(list) ? list.length : 0;
}

/** A case's own timeline says what was planned or corrected. */
function caseFieldsOf(kind: string, changes: RecordChange[]): string[] | undefined {
  if (kind !== 'case.plan' && kind !== 'case.correct') return undefined;
  const events = (ofType('case', changes)[0]?.append?.events ?? []) as Partial<CaseEvent>[];
  return events.flatMap(({ plan, former }) => Object.keys(plan ?? former ?? {}));
}

function ofType(type: string, changes: RecordChange[]): RecordChange[] {
  return changes.filter(({ key }) => typeNameOf(key) === type);
}
