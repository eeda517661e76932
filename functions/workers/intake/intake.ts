import { ACTION_LIMITS, logId, type Action } from '../../../src/domain/actions/action';
import type { ActionKind } from '../../../src/domain/actions/action-kind';
import { DAY_MS } from '../../../src/domain/actions/clock';
import { DECISIONS, isParked, type Hold } from '../../../src/domain/actions/decision';
import { recordKey } from '../../../src/domain/records/records';
import type { Services } from '../../modules/services';
import { createRecordCache } from '../../store/record-cache';
import { BEGINNING, type Database } from '../../store/store';
import type { OpenWorker, Worker } from '../runner';
import { decideBatch, type Outcome } from './decide';
import { openHolds } from './holds';
import { MAX_DOC_BYTES, openLedger } from './ledger';

/** Turns actions into decisions, and decisions into records. */
export function intakeWorker(services: Services, kinds: readonly ActionKind[]): Worker<Action> {
  return { name: 'intake', source: 'actions', open: () => openIntake(services, kinds) };
}

export async function readIntakeCheckpoint(records: Database): Promise<string> {
  return (await records.readState<{ since: string }>('intake'))?.since ?? BEGINNING;
}

async function openIntake(
  { store, log, now }: Services,
  kinds: readonly ActionKind[],
): Promise<OpenWorker<Action>> {
  const actionLog = await store.open('actions');
  const database = await store.open('records');
  const cache = createRecordCache(database);
  const ledger = await openLedger(database, cache);
  const holds = await openHolds(database);

  /** Decides these actions, then those that were waiting for them, and so on. */
  async function take(actions: readonly Action[]): Promise<void> {
    for (let next = actions; next.length > 0;) {
      next = await load(await settle(await undecided(next)));
      cache.trim();
    }
  }

  async function undecided(actions: readonly Action[]): Promise<Action[]> {
    const byId = new Map(actions.map((action) => [logId(action.author.id, action.id), action]));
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

  async function load(ids: string[]): Promise<Action[]> {
    if (ids.length === 0) return [];
    const actions = (await actionLog.getMany<Action>(ids)).flatMap((action) => action ?? []);
    return actions.sort((a, b) => a.arrivedAt - b.arrivedAt);
  }

  function takeHeld(isWanted: (held: Hold) => boolean): Promise<void> {
    const ids = holds.all().flatMap((held) => (!isParked(held) && isWanted(held) ? held.id : []));
    return load(ids).then(take);
  }

  // A crash may have come between a decision and waking those that waited for it.
  await takeHeld(({ attempts }) => attempts === 0);

  return {
    since: await readIntakeCheckpoint(database),

    async handle(actions, since) {
      await take(actions);
      await database.writeState('intake', { since });
    },

    tidy: () =>
      takeHeld(
        ({ attempts, arrivedAt }) =>
          attempts > 0 || now() - arrivedAt > ACTION_LIMITS.waitDays * DAY_MS,
      ),
  };
}
