import type { Live, Outbox, SyncStatus } from '../device';
import { cell, derived, isSameJson } from '../live';
import type { SyncParts } from '../sync/start-sync';
import { isUnfinished, viewOf } from './entry';
import { discardAction, queueAction } from './queue';
import { storageState } from './room';

export function openOutbox({ platform, current, changes }: SyncParts): Outbox {
  return {
    entries: derived(
      [changes],
      () => [current.get().entries()],
      ([entries]) => entries.map(viewOf),
    ),
    async send(
      { name, roles, isUrgent, allowsGuests },
      payload,
      { needsNoSignIn, ...options } = {},
    ) {
      const account = current.get();
      const role = account.profile()?.role ?? 'citizen';
      const deed = {
        kind: name,
        payload,
        role,
        isUrgent: isUrgent && roles.includes(role),
        isAnonymous: (needsNoSignIn && allowsGuests && !account.profile()) || undefined,
        ...options,
      };
      const id = await account.write(() => queueAction(account.owner, account.outbox, deed));
      platform.protectOutbox();
      void account.deliver();
      return id;
    },
    discard(actionId) {
      const account = current.get();
      return account.write(() => discardAction(account.outbox, actionId));
    },
  };
}

export function watchStatus(
  { platform, current, changes }: SyncParts,
  isReached: Live<boolean>,
): Live<SyncStatus> {
  let freeBytes: number | null = null;
  const status = cell(read(), isSameJson);

  function read(): SyncStatus {
    const account = current.get();
    const waiting = account.entries().filter(isUnfinished);
    return {
      isOnline: platform.hasNetwork.get() && isReached.get(),
      waitingCount: waiting.length,
      needsSignIn: waiting.some(({ isAnonymous }) =>
        account.profile() ? account.isExpired() : !isAnonymous,
      ),
      storage: storageState(account.entries(), freeBytes),
    };
  }

  async function measure(): Promise<void> {
    await platform.afterStartup;
    freeBytes = await platform.freeBytes();
    status.set(read());
  }

  function update(): void {
    const before = status.get().waitingCount;
    status.set(read());
    if (status.get().waitingCount !== before) measure().catch(platform.reportFault);
  }

  [changes, isReached, platform.hasNetwork].forEach((source) => source.subscribe(update));
  platform.isVisible.subscribe(() => void measure().catch(platform.reportFault));
  measure().catch(platform.reportFault);
  return status;
}
