import type { Profile } from '../../domain/accounts/roles';
import type { Live } from '../device';
import { cell, isSameJson } from '../live';
import type { Platform } from '../platform';
import { takeTurns } from '../turns';
import { openAccount, type Account, type AccountEvents } from './account';
import { clearAfterDeparted, takeOverFromGuests } from './handover';
import {
  changeSignIn,
  ownerIdOf,
  readSignIn,
  tokenOf,
  withCredentials,
  type Credentials,
  type SignInRecord,
} from './sign-in-record';

export interface CurrentAccount extends Live<Account> {
  /** `null` signs out. */
  switchTo(credentials: Credentials | null): Promise<void>;
  /** Does nothing if that account's sign-in has ended meanwhile. */
  setProfile(account: Account, profile: Profile): Promise<void>;
  /** Takes in what another tab did. */
  refresh(): Promise<void>;
}

export async function openCurrentAccount(
  platform: Platform,
  { onChange, onReach }: Pick<AccountEvents, 'onChange' | 'onReach'>,
): Promise<CurrentAccount> {
  const { shelf, reportFault } = platform;
  const inTurn = takeTurns();

  async function open(record: SignInRecord): Promise<Account> {
    await takeOverFromGuests(platform, record).catch(reportFault);
    const account = openAccount(platform, record, { onChange, onReach, onExpired, onEnrolled });
    await account.refresh().catch(reportFault);
    return account;
  }

  async function adopt(record: SignInRecord): Promise<void> {
    const former = current.get();
    if (former.token === tokenOf(record) && former.owner.id === ownerIdOf(record)) {
      former.follow(record);
      return onChange();
    }

    former.close();
    await former.written();
    current.set(await open(record));
    onChange();

    // A guest's screen may have written once more while the account was opening.
    await former.written();
    await takeOverFromGuests(platform, record).catch(reportFault);
    await current.get().refresh().catch(reportFault);
    void current.get().deliver();
    await clearAfterDeparted(platform).catch(reportFault);
  }

  function change(next: (record: SignInRecord) => SignInRecord): Promise<void> {
    return inTurn('sign-in', async () => {
      const record = await changeSignIn(shelf, next);
      platform.tellTabs({ type: 'sign-in' });
      await adopt(record);
    });
  }

  /** A late answer to an earlier sign-in says nothing about the present one. */
  function amend(token: string | null, changes: Partial<SignInRecord>): Promise<void> {
    return change((record) =>
      record.credentials?.token === token ? { ...record, ...changes } : record,
    );
  }

  /** Not awaited: the request that failed may hold a lock that a change of person waits for. */
  function onExpired(token: string | null): void {
    change((record) => {
      if (tokenOf(record) !== token) return record;
      // Nobody can sign in to an anonymous account again, so the guest starts afresh.
      return record.anonymous ? withCredentials(record, null) : { ...record, isExpired: true };
    }).catch(reportFault);
  }

  function onEnrolled(): void {
    refresh().catch(reportFault);
  }

  function refresh(): Promise<void> {
    return inTurn('sign-in', async () => adopt(await readSignIn(shelf)));
  }

  const current = cell(await open(await readSignIn(shelf)));
  return {
    get: current.get,
    subscribe: current.subscribe,
    switchTo: (credentials) => change((record) => withCredentials(record, credentials)),
    async setProfile({ token, profile: known }, profile) {
      if (token && !isSameJson(known(), profile)) {
        await amend(token, { credentials: { token, profile } });
      }
    },
    refresh,
  };
}
