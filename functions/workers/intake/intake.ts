import { ACTION_LIMITS, type Action } from '../../../src/domain/actions/action';
import type { ActionKind } from '../../../src/domain/actions/action-kind';
import { DAY_MS } from '../../../src/domain/actions/clock';
import { DECISIONS, isParked, type Hold } from '../../../src/domain/actions/decision';
import { recordKey } from '../../../src/domain/records/records';
import { idInLog } from '../../modules/log-writer';
import type { Services } from '../../modules/services';
import { createRecordCache } from '../../store/record-cache';
import { BEGINNING, type Database } from '../../store/store';
import { idsAt, point, URGENT_LANE } from '../../store/urgent-lane';
import type { InTurn, OpenWorker, Worker } from '../runner';
import { decideBatch, type Outcome } from './decide';
import { withForerunners } from './forerunners';
import { openHolds } from './holds';
import { MAX_DOC_BYTES, openLedger } from './ledger';

/** A slice of a backlog, which an urgent action may wait for. CouchDB costs more for each. */
const SLICE = { embedded: 100, couchDb: 500 };

/** Turns actions into decisions, and decisions into records. */
export function intakeWorker(services: Services, kinds: readonly ActionKind[]): Worker<Action> {
  return { name: 'intake', source: 'actions', open: () => openIntake(services, kinds) };
}

export async function readIntakeCheckpoint(records: Database, name = 'intake'): Promise<string> {
  return (await records.readState<{ since: string }>(name))?.since ?? BEGINNING;
}

async function openIntake(
  { store, log, now, urgency }: Services,
  kinds: readonly ActionKind[],
): Promise<OpenWorker<Action>> {
  const actionLog = await store.open('actions');
  const database = await store.open('records');
  const lane = await store.open(URGENT_LANE);
  const batchSize = store.isExclusive ? SLICE.embedded : SLICE.couchDb;
  const cache = createRecordCache(database);
  const ledger = await openLedger(database, cache);
  const holds = await openHolds(database);

  /** Decides these actions, then those that were waiting for them, and so on. */
  async function take(actions: readonly Action[]): Promise<void> {
    for (let next = actions; next.length > 0;) {
      const woken = await settle(await undecided(next));
      await passOn(next.filter(urgency.isUrgent).map(idInLog));
      next = await load(woken);
      cache.trim();
    }
  }

  /**
   * Both lanes bring an urgent action, and a failing rule must not spend two tries on that. One that
   * erasure has rewritten comes again too.
   */
  function untried(actions: readonly Action[]): Action[] {
    return actions.filter((action) => !action.isBlanked && !holds.hasFailed(idInLog(action)));
  }

  async function takeUrgent(ids: string[]): Promise<void> {
    urgency.begin(ids);
    const actions = untried(
      await withForerunners(ids, async (next) => undecided(await load(next))),
    );
    await take(actions);

    // Those that were decided before may not have been passed on.
    const taken = new Set(actions.map(idInLog));
    await passOn(ids.filter((id) => !taken.has(id)));
  }

  /** Points publish to those of these urgent actions that are decided. */
  async function passOn(ids: string[]): Promise<void> {
    const decisions = await cache.docs(ids.map((id) => recordKey(DECISIONS, id)));
    const decided = ids.filter((_id, at) => decisions[at]);
    urgency.end(ids.filter((_id, at) => !decisions[at]));
    if (decided.length > 0) await point(lane, { stage: 'decided', ids: decided });
  }

  async function undecided(actions: readonly Action[]): Promise<Action[]> {
    const byId = new Map(actions.map((action) => [idInLog(action), action]));
    const ids = [...byId.keys()];
    const decided = await cache.docs(ids.map((id) => recordKey(DECISIONS, id)));
    await holds.release(ids.filter((_id, at) => decided[at]));
    return [...byId.values()].filter((_action, at) => !decided[at]);
  }

  /** Gives the ids of the actions that this wakes. */
  async function settle(actions: Action[]): Promise<string[]> {
    const batch = { kinds, actions, lastSerial: ledger.lastSerial(), now: now() };
    const outcome = await cache.read((records) => decideBatch(records, batch));
    if (await ledger.commit(outcome.decisions)) return hold(outcome);

    if (actions.length > 1) {
      const half = Math.ceil(actions.length / 2);
      return [...(await settle(actions.slice(0, half))), ...(await settle(actions.slice(half)))];
    }
    const error = new Error(`It would make a record of more than ${MAX_DOC_BYTES} bytes.`);
    return hold({
      decisions: [],
      waiting: [],
      failed: actions.map((action) => ({ action, error })),
    });
  }

  function hold(outcome: Outcome): Promise<string[]> {
    for (const { action, error } of outcome.failed) {
      log.error({ err: error, kind: action.kind }, 'An action could not be decided.');
    }
    return holds.update(outcome);
  }

  async function load(ids: readonly string[]): Promise<Action[]> {
    if (ids.length === 0) return [];
    const actions = (await actionLog.getMany<Action>(ids)).flatMap((action) => action ?? []);
    return actions.sort((a, b) => a.arrivedAt - b.arrivedAt);
  }

  async function takeHeld(inTurn: InTurn, isWanted: (held: Hold) => boolean): Promise<void> {
    const ids = holds.all().flatMap((held) => (!isParked(held) && isWanted(held) ? held.id : []));
    const actions = await load(ids);
    for (let start = 0; start < actions.length; start += batchSize) {
      await inTurn(() => take(actions.slice(start, start + batchSize)));
    }
  }

  const isDue = ({ attempts, arrivedAt }: Hold): boolean =>
    attempts > 0 || now() - arrivedAt > ACTION_LIMITS.waitDays * DAY_MS;
  let isStarting = true;

  return {
    since: await readIntakeCheckpoint(database),
    batchSize,

    async handle(actions, since) {
      await take(untried(actions));
      await database.writeState('intake', { since });
    },

    urgent: {
      since: await readIntakeCheckpoint(database, 'intake-urgent'),

      async handle(pointers, since) {
        const ids = idsAt('arrived', pointers);
        if (ids.length === 0) return;
        await takeUrgent(ids);
        await database.writeState('intake-urgent', { since });
      },
    },

    async tidy(inTurn) {
      // A crash may have come between a decision and waking those that waited for it.
      await takeHeld(inTurn, (held) => isStarting || isDue(held));
      isStarting = false;
    },
  };
}
