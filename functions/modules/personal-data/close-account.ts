/** The part of a deletion that a person waits for: from here on the account is nobody's. */
import { SYSTEM } from '../../../src/domain/accounts/roles';
import { accountIdsOf } from '../../../src/domain/guests/anonymous';
import { closeAccount } from '../../../src/domain/personal-data/delete-account';
import { Refused } from '../../../src/domain/refusals/refusal';
import { removeDocs } from '../../store/remove-docs';
import { accountsOf, removeAccount } from '../accounts/accounts';
import { findDocs } from '../pages';
import { newErasure, removeErasure, saveErasure, type Erasure } from './erasures';
import type { Keeper } from './inventory';

/** Documents in `accounts` that lead to an account by their `accountId`. */
const WAYS_IN = ['session:', 'identity:', 'seen:'];

/** The job does the rest. It throws where the account cannot go, and then nothing has changed. */
export async function deleteAccount(keeper: Keeper, accountId: string): Promise<void> {
  await closeOrDrop(keeper, await noteDeletion(keeper, accountId));
}

export async function noteDeletion(keeper: Keeper, accountId: string): Promise<Erasure> {
  const accountIds = await keeper.read((records) => accountIdsOf(records, accountId));
  const erasure = newErasure({ accountIds });
  await saveErasure(keeper, erasure);
  return erasure;
}

export async function closeOrDrop(keeper: Keeper, erasure: Erasure): Promise<void> {
  const { id, accountIds } = erasure;
  try {
    await keeper.actions.perform(SYSTEM, closeAccount, { accountIds }, { id }, keeper.signal);
  } catch (error) {
    const isFinal = error instanceof Refused && error.refusal.code !== 'still_deciding';
    if (isFinal) await removeErasure(keeper, erasure);
    throw error;
  }

  const accounts = await accountsOf(keeper);
  const isTheirs = (doc: { accountId: string }): boolean => accountIds.includes(doc.accountId);
  for (const prefix of WAYS_IN) {
    await removeDocs(accounts, await findDocs(keeper, 'accounts', prefix, isTheirs));
  }
  for (const accountId of accountIds) await removeAccount(keeper, accountId);
}
