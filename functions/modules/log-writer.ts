import { logId, type Action } from '../../src/domain/actions/action';
import { inOrder } from '../store/in-order';
import { createRecordCache } from '../store/record-cache';
import type { Store } from '../store/store';
import { point, URGENT_LANE } from '../store/urgent-lane';
import type { ActionLog } from './services';
import type { Urgency } from './urgency';

/** Ordinary actions queue here and not in the store, where an urgent one would be behind them. */
const ACTIONS_UNDER_WAY = 100;

export async function openLogWriter(store: Store, urgency: Urgency): Promise<ActionLog['append']> {
  const log = await store.open('actions');
  const lane = await store.open(URGENT_LANE);
  const records = await store.open('records');
  const inTurn = inOrder();
  const inOrderOfArrival = inOrder();
  const underWay = new Map<Promise<unknown>, number>();
  const countUnderWay = (): number => [...underWay.values()].reduce((sum, each) => sum + each, 0);

  async function write(actions: readonly Action[]): Promise<boolean[]> {
    const docs = actions.map((action) => ({ ...action, _id: idInLog(action) }));
    const results = await log.write(docs, { flush: true });
    return results.map(({ conflict }) => !conflict);
  }

  async function writeInTurn(actions: readonly Action[]): Promise<boolean[]> {
    const { written } = await inTurn(async () => {
      while (countUnderWay() >= ACTIONS_UNDER_WAY) await Promise.race(underWay.keys());
      await urgency.standAside();

      const written = write(actions);
      const over: Promise<unknown> = Promise.allSettled([written]).then(() =>
        underWay.delete(over),
      );
      underWay.set(over, actions.length);
      return { written };
    });
    return written;
  }

  /** The reads run side by side, and a slow one does not let later actions get ahead. */
  async function markOvertaking(actions: readonly Action[]): Promise<Action[]> {
    const { dependsOnRecords, deserves, marked } = urgency.overtaking;
    const reading = actions.some(dependsOnRecords)
      ? createRecordCache(records)
          .read((known) => actions.map((action) => deserves(known, action)))
          .catch((): boolean[] => [])
      : [];
    const areDeserving = await inOrderOfArrival(async () => reading);
    return actions.map((action, at) => marked(action, areDeserving[at] ?? false));
  }

  return async (given) => {
    if (given.length === 0) return [];
    const actions = given.some(urgency.isUrgent) ? given : await markOvertaking(given);
    const ids = actions.filter(urgency.isUrgent).map(idInLog);
    if (ids.length === 0) return writeInTurn(actions);

    urgency.begin(ids);
    const areNew = await write(actions);
    // Also for a repeat, since a crash may have come before the first one's pointer.
    await point(lane, { stage: 'arrived', ids });
    return areNew;
  };
}

export function idInLog({ author, id }: Action): string {
  return logId(author.id, id);
}
