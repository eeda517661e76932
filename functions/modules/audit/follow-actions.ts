/**
 * Enters the accepted actions of staff. It follows the log, which is far less to read than the
 * records, and keeps the ids of those that intake has not decided yet. An entry's id comes from
 * its decision, so any page can be repeated, also by two callers at once.
 */
import type { Action } from '../../../src/domain/actions/action';
import { DECISIONS, type Decision } from '../../../src/domain/actions/decision';
import { deedOf, isBatched } from '../../../src/domain/audit/action-deed';
import { answerableFor } from '../../../src/domain/audit/audited-actions';
import { recordKey } from '../../../src/domain/records/records';
import type { RecordDoc } from '../../store/record-cache';
import { BEGINNING, type Database } from '../../store/store';
import { giveWay } from '../dashboard/give-way';
import type { Services } from '../services';
import { addOrCount, auditDatabase, entryDoc, readKeptSince, type NewEntry } from './entry-store';
import { openLikenesses } from './likenesses';

const CHECKPOINT = 'actions-checkpoint';
const PAGE_SIZE = 200;

interface Checkpoint {
  v: 1;
  since: string;
  undecidedIds: string[];
}

interface Accepted {
  action: Action;
  actorId: string;
  decision: Decision;
}

/** Resolves to whether it came to the end of the log within that time. */
export async function enterActions(services: Services, budgetMs: number): Promise<boolean> {
  const stopAt = performance.now() + budgetMs;
  for (let isFirst = true; performance.now() < stopAt; isFirst = false) {
    if (await enterPage(services, isFirst)) return true;
    await giveWay(services.urgency);
  }
  return false;
}

/** Resolves to whether that was the end. */
async function enterPage(services: Services, isFirst: boolean): Promise<boolean> {
  const database = await auditDatabase(services);
  const log = await services.store.open('actions');
  const records = await services.store.open('records');
  const { since = BEGINNING, undecidedIds: earlierIds = [] } =
    (await database.readState<Checkpoint>(CHECKPOINT)) ?? {};

  const { changes, lastSeq } = await log.changes<Action>({ since, limit: PAGE_SIZE });
  if (changes.length === 0 && (!isFirst || earlierIds.length === 0)) return true;

  const arrived = changes.flatMap(({ id, doc }) => (doc && answerableFor(doc) ? id : []));
  const ids = [...new Set([...earlierIds, ...arrived])];
  const docs = await records.getMany<RecordDoc<Decision>>(
    ids.map((id) => recordKey(DECISIONS, id)),
  );
  const decisions = docs.flatMap((doc) =>
    doc?.data?.receipt?.outcome === 'accepted' ? doc.data : [],
  );
  if (!(await enter(database, await withActions(log, decisions)))) return false;

  const undecidedIds = ids.filter((_id, at) => !docs[at]);
  if (changes.length > 0 || undecidedIds.length < earlierIds.length) {
    await database.writeState(CHECKPOINT, { v: 1, since: lastSeq, undecidedIds });
  }
  return changes.length === 0;
}

async function withActions(log: Database, decisions: Decision[]): Promise<Accepted[]> {
  const actions = await log.getMany<Action>(decisions.map(({ id }) => id));
  return decisions
    .flatMap((decision, at) => {
      const action = actions[at];
      const actorId = action && answerableFor(action);
      return actorId ? { action, actorId, decision } : [];
    })
    .sort((a, b) => a.decision.serial - b.decision.serial);
}

/** Resolves to false where another caller came between, and the page must be repeated. */
async function enter(database: Database, accepted: Accepted[]): Promise<boolean> {
  if (accepted.length === 0) return true;
  const keptSince = await readKeptSince(database);
  const done = accepted.map((each) => ({ ...each, deed: deedOf(each.action, each.decision) }));
  const likenesses = await openLikenesses(database, done);

  const docs = [];
  for (const { action, actorId, decision, deed } of done) {
    const { serial } = decision;
    const entry: NewEntry = {
      ...likenesses.takeIn(deed, decision),
      type: 'change',
      actorId,
      at: action.arrivedAt,
      serial,
    };
    if (entry.at < keptSince) continue;
    if (!isBatched(action.kind)) docs.push(entryDoc(entry, decision.id));
    else if (entry.amount) await addOrCount(database, { ...entry, serials: [serial] });
  }

  // A conflict is an entry that was made before.
  if (docs.length > 0) await database.write(docs, { flush: true });
  return likenesses.save();
}
