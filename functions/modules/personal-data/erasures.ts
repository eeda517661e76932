/** What is still to be erased. Each is noted before its first step, so a crash only delays it. */
import { randomUUID } from 'node:crypto';
import { removeDocs } from '../../store/remove-docs';
import type { Stored } from '../../store/store';
import { updateDoc } from '../../store/update';
import { accountsOf } from '../accounts/accounts';
import type { Services } from '../services';
import type { Clearing } from './erasing-actions';

const PREFIX = 'erasure:';

export interface Erasure {
  v: 1;
  id: string;
  /** The person to forget: their account, then the anonymous ones that it took over. */
  accountIds: string[];
  clearings: Clearing[];
  /** Of the records that it reaches, whose earlier values are in decisions. */
  keys: string[];
  /** Of refused actions, which reach no record. */
  logIds: string[];
  /** They go unless a record still cites them. */
  photoIds: string[];
}

export function newErasure(scope: Partial<Omit<Erasure, 'v' | 'id'>>): Erasure {
  return {
    v: 1,
    id: randomUUID(),
    accountIds: [],
    clearings: [],
    keys: [],
    logIds: [],
    photoIds: [],
    ...scope,
  };
}

export async function saveErasure(services: Services, erasure: Erasure): Promise<void> {
  await updateDoc(await accountsOf(services), PREFIX + erasure.id, () => erasure, { flush: true });
}

export async function listErasures(services: Services): Promise<Stored<Erasure>[]> {
  return (await accountsOf(services)).range<Erasure>({ prefix: PREFIX });
}

export async function removeErasure(services: Services, { id }: Erasure): Promise<void> {
  await removeDocs(await accountsOf(services), [{ _id: PREFIX + id }]);
}
