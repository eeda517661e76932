import { recordType, type Records } from '../records/records';

/** Stands for a report's author once their account is deleted. No account has this id. */
export const ERASED_AUTHOR = 'erased';

/** By account id, for good: whatever was still on its way from that account is refused. */
export const DELETED_ACCOUNTS = recordType<{ id: string }>('deleted-account');

const idsByList = new WeakMap<object, Set<string>>();

/** From the whole list, which intake keeps in memory. */
export function isDeleted(records: Records, accountId: string): boolean {
  const list = records.list(DELETED_ACCOUNTS);
  const ids = idsByList.get(list) ?? new Set(list.map(({ id }) => id));
  idsByList.set(list, ids);
  return ids.has(accountId);
}
