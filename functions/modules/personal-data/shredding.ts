/** Both stores leave replaced data in their files until these are compacted, which takes a while. */
import { DAY_MS } from '../../../src/domain/actions/clock';
import { accountsOf } from '../accounts/accounts';
import type { Keeper } from './inventory';

const STATE = 'shredding';

interface Shredding {
  isAsked: boolean;
  doneAt: number;
}

export async function askForShredding(keeper: Keeper): Promise<void> {
  const accounts = await accountsOf(keeper);
  const { doneAt = 0 } = (await accounts.readState<Shredding>(STATE)) ?? {};
  await accounts.writeState(STATE, { isAsked: true, doneAt }, { flush: true });
}

/** At most once a day. */
export async function shredIfDue(keeper: Keeper): Promise<void> {
  const { store, now, signal } = keeper;
  const accounts = await accountsOf(keeper);
  const state = await accounts.readState<Shredding>(STATE);
  if (!state?.isAsked || Math.abs(now() - state.doneAt) < DAY_MS) return;

  for (const name of await store.list()) {
    signal?.throwIfAborted();
    await (await store.open(name)).compact();
  }
  await accounts.writeState(STATE, { isAsked: false, doneAt: now() });
}
