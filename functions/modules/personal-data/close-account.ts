/** The part of a deletion that a person waits for: from here on the account is nobody's. */
import { SYSTEM } from '../../../src/domain/accounts/roles';
import { closeAccount } from '../../../src/domain/personal-data/delete-account';
import { Refused } from '../../../src/domain/refusals/refusal';
import { removeDocs } from '../../store/remove-docs';
import { accountsOf, removeAccount } from '../accounts/accounts';
import { newErasure, removeErasure, saveErasure, type Erasure } from './erasures';
import type { Keeper } from './inventory';
import { findDocs } from '../pages';

/** Documents in `accounts` that lead to an account by their `accountId`. */
const WAYS_IN = ['session:', 'identity:', 'seen:'];

/** The job does the rest. It throws where the account cannot go, and then nothing has changed. */
export async function deleteAccount(keeper: Keeper, accountId: string): Promise<void> {
  const erasure = newErasure({ accountId });
  await saveErasure(keeper, erasure);
  await closeOrDrop(keeper, erasure, accountId);
}

export async function closeOrDrop(
  keeper: Keeper,
  erasure: Erasure,
  accountId: string,
): Promise<void> {
  try {
    await keeper.actions.perform(
      SYSTEM,
      closeAccount,
      { accountId },
      { id: erasure.id },
      keeper.signal,
    );
  } catch (error) {
    const isFinal = error instanceof Refused && error.refusal.code !== 'still_deciding';
    if (isFinal) await removeErasure(keeper, erasure);
    throw error;
  }

  for (const prefix of WAYS_IN) {
    const isTheirs = (doc: { accountId?: string }): boolean => doc.accountId === accountId;
    await removeDocs(
      await accountsOf(keeper),
      await findDocs(keeper, 'accounts', prefix, isTheirs),
    );
  }
  await removeAccount(keeper, accountId);
}
