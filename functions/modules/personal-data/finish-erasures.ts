/** Carries out what is noted. Every step may be repeated, and the note goes last. */
import { randomUUID } from 'node:crypto';
import { SYSTEM } from '../../../src/domain/accounts/roles';
import { logId, type Action } from '../../../src/domain/actions/action';
import { DECISIONS } from '../../../src/domain/actions/decision';
import { INBOX_FEED } from '../../../src/domain/feeds/feed-names';
import { recordKey } from '../../../src/domain/records/records';
import { inboxId } from '../../store/feed-storage';
import { removeDocs } from '../../store/remove-docs';
import { accountsOf } from '../accounts/accounts';
import { ownAction } from '../timed-work';
import { blankLog } from './blank-log';
import { closeOrDrop } from './close-account';
import { removeOwnPhotos, removeUncitedPhotos } from './erase-photos';
import { catchUp, clearKind, forgetKind, holdingOf, recordAt } from './erasing-actions';
import { removeErasure, saveErasure, type Erasure } from './erasures';
import { recordsOf, type Keeper } from './inventory';
import { findDocs } from '../pages';
import { askForShredding } from './shredding';

/** A merge can carry a report past one pass, and leaving a call-out logs hours. */
const MAX_PASSES = 5;

/** One that fails holds up no other. Resolves to whether all are done. */
export async function finishErasures(keeper: Keeper, noted: readonly Erasure[]): Promise<boolean> {
  const ready: Erasure[] = [];
  for (const erasure of noted) {
    try {
      ready.push(await eraseFromRecords(keeper, erasure));
    } catch (err) {
      keeper.signal?.throwIfAborted();
      keeper.log.error({ err }, 'An erasure could not be finished, and will be tried again.');
    }
  }
  if (ready.length === 0) return false;

  const lastSerial = await caughtUp(keeper);
  await removeUncitedPhotos(
    keeper,
    ready.flatMap(({ photoIds }) => photoIds),
  );
  for (const id of ready.flatMap(({ accountIds }) => accountIds))
    await removePhotosAndInbox(keeper, id);
  await blankLog(keeper, ready, lastSerial);

  await askForShredding(keeper);
  for (const erasure of ready) await removeErasure(keeper, erasure);
  return ready.length === noted.length;
}

async function eraseFromRecords(keeper: Keeper, erasure: Erasure): Promise<Erasure> {
  const { accountIds } = erasure;
  if (accountIds.length === 0) return clearRecords(keeper, erasure);

  await closeOrDrop(keeper, erasure);
  for (const id of accountIds) {
    for (const each of keeper.belongings) await each.erase?.(keeper, id);
  }

  const keys = new Set(erasure.keys);
  for (let pass = 0; pass < MAX_PASSES; pass += 1) {
    const actions: Action[] = [];
    for (const id of accountIds) actions.push(...(await actionsToForget(keeper, id, keys)));
    const grown = { ...erasure, keys: [...keys] };
    if (actions.length === 0) return grown;

    await saveErasure(keeper, grown);
    await keeper.actions.append(actions);
    await caughtUp(keeper);
  }
  throw new Error('Some records still hold the person. See the parked actions.');
}

/** Also adds the key of each of their records to `keys`. */
async function actionsToForget(
  keeper: Keeper,
  accountId: string,
  keys: Set<string>,
): Promise<Action[]> {
  const kind = forgetKind(keeper.holdings);
  const actions: Action[] = [];
  for (const holding of keeper.holdings) {
    const found = (await recordsOf(keeper, holding, accountId)).map(({ id }) => {
      const payload = { key: recordKey(holding.type, id), accountId };
      keys.add(payload.key);
      return { ...ownAction(randomUUID(), kind, payload, keeper.now()), payload };
    });
    const needed = await keeper.read((records) =>
      found.filter((action) => kind.rule(records, action).writes.length > 0),
    );
    actions.push(...needed);
  }
  return actions;
}

async function clearRecords(keeper: Keeper, erasure: Erasure): Promise<Erasure> {
  const { holdings, actions, now } = keeper;
  const kind = clearKind(holdings);
  await actions.append(erasure.clearings.map((each) => ownAction(randomUUID(), kind, each, now())));
  await caughtUp(keeper);

  const contactIds = await keeper.read((records) =>
    erasure.clearings.flatMap(({ key }) => {
      const record = recordAt(records, key);
      return (record && holdingOf(holdings, key)?.ageing?.contactsOf?.(record)) ?? [];
    }),
  );
  const accounts = await accountsOf(keeper);
  await removeDocs(
    accounts,
    (await accounts.getMany(contactIds)).flatMap((doc) => doc ?? []),
  );
  return erasure;
}

/** Resolves to the serial up to which every decision is published. */
async function caughtUp({ actions, read, signal }: Keeper): Promise<number> {
  const { actionId } = await actions.perform(SYSTEM, catchUp, {}, {}, signal);
  return read((records) => records.get(DECISIONS, logId(SYSTEM.id, actionId))?.serial ?? 0);
}

async function removePhotosAndInbox(keeper: Keeper, accountId: string): Promise<void> {
  await removeOwnPhotos(keeper, accountId);
  const inbox = await findDocs(keeper, INBOX_FEED, inboxId(accountId, ''));
  await removeDocs(await keeper.store.open(INBOX_FEED), inbox);
}
