/** When each account was last used, to the day, for the retention of unused ones. */
import { updateDoc } from '../../store/update';
import type { Services } from '../services';
import { accountsOf } from './accounts';

export const SEEN_PREFIX = 'seen:';

export interface Seen {
  v: 1;
  accountId: string;
  at: number;
  /** When its owner was told that it would be deleted. */
  warnedAt?: number;
}

export async function noteSeen(services: Services, accountId: string): Promise<void> {
  const seen: Seen = { v: 1, accountId, at: services.now() };
  await updateDoc(await accountsOf(services), SEEN_PREFIX + accountId, () => seen);
}
