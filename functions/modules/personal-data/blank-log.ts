/**
 * The only thing that rewrites the log. It empties payloads and the values in decisions, and keeps
 * ids, kinds, times and receipts, so that nothing is decided again.
 */
import { logId, type Action } from '../../../src/domain/actions/action';
import { DECISIONS, type Decision } from '../../../src/domain/actions/decision';
import { recordKey } from '../../../src/domain/records/records';
import type { RecordDoc } from '../../store/record-cache';
import type { Database, Stored } from '../../store/store';
import { writeAll } from '../../store/write-all';
import { holdingOf } from './erasing-actions';
import type { Erasure } from './erasures';
import { isWork, type Keeper } from './inventory';
import { pagesOf } from '../pages';

const FLUSH = { flush: true };

/** Decisions after `lastSerial` saw only erased records, and may not be published yet. */
export async function blankLog(
  keeper: Keeper,
  erasures: readonly Erasure[],
  lastSerial: number,
): Promise<void> {
  const log = await keeper.store.open('actions');
  const records = await keeper.store.open('records');
  const reachOf = reach(erasures);
  const quoting = keeper.holdings.flatMap(({ quotedBy = [] }) => quotedBy.map(({ name }) => name));

  for (const accountId of erasures.flatMap(({ accountIds }) => accountIds)) {
    for await (const sent of pagesOf<Action>(keeper, 'actions', logId(accountId, ''))) {
      await blankActions(
        log,
        sent.filter((action) => !isWork(keeper, action)),
      );
    }
  }

  const prefix = recordKey(DECISIONS, '');
  for await (const docs of pagesOf<RecordDoc<Decision>>(keeper, 'records', prefix)) {
    const reached = docs.flatMap(({ data, ...doc }) => {
      const depth = data && data.serial <= lastSerial ? reachOf(data) : undefined;
      return data && depth ? { doc, data, depth } : [];
    });
    const actions = await log.getMany<Action>(reached.map(({ data }) => data.id));

    await blankActions(
      log,
      actions.flatMap((action, at) =>
        action && (reached[at]?.depth === 'whole' || quoting.includes(action.kind)) ? action : [],
      ),
    );
    const blanked = reached.flatMap(({ doc, data }) =>
      data.isBlanked ? [] : { ...doc, data: blankDecision(keeper, data) },
    );
    await writeAll(records, blanked, FLUSH);
  }
}

/** `copy`: the decision may repeat what a person wrote, but its action is someone else's. */
function reach(erasures: readonly Erasure[]): (decision: Decision) => 'whole' | 'copy' | undefined {
  const accountIds = erasures.flatMap((each) => each.accountIds);
  const keysOf = (arePeople: boolean): Set<string> =>
    new Set(
      erasures.flatMap((each) => (each.accountIds.length > 0 === arePeople ? each.keys : [])),
    );
  const [theirKeys, clearedKeys] = [keysOf(true), keysOf(false)];
  const logIds = new Set(erasures.flatMap((each) => each.logIds));

  return (decision) => {
    const touches = (keys: Set<string>): boolean =>
      decision.changes.some(({ key }) => keys.has(key));
    if (logIds.has(decision.id) || touches(clearedKeys)) return 'whole';

    const text = accountIds.length > 0 ? JSON.stringify(decision) : '';
    return touches(theirKeys) || accountIds.some((id) => text.includes(id)) ? 'copy' : undefined;
  };
}

async function blankActions(log: Database, actions: Stored<Action>[]): Promise<void> {
  const blanked = actions.flatMap(({ lastContact, ...action }) =>
    action.isBlanked ? [] : { ...action, payload: null, isBlanked: true },
  );
  await writeAll(log, blanked, FLUSH);
}

/** It keeps the keys by which retention finds its action later. Another key can tell of a place. */
function blankDecision(
  { holdings }: Keeper,
  { changes, receipt, ...decision }: Decision,
): Decision {
  const { refusal } = receipt;
  return {
    ...decision,
    receipt: refusal ? { ...receipt, refusal: { code: 'refused' } } : receipt,
    changes: changes.flatMap(({ key }) => (holdingOf(holdings, key)?.ageing ? { key } : [])),
    isBlanked: true,
  };
}
