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
    async send({ name, roles, isUrgent }, payload, options) {
      const account = current.get();
      const role = account.profile()?.role ?? 'citizen';
      const deed = {
        kind: name,
        payload,
        role,
        isUrgent: isUrgent && roles.includes(role),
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
    const waitingCount = account.entries().filter(isUnfinished).length;
    return {
      isOnline: platform.hasNetwork.get() && isReached.get(),
      waitingCount,
      needsSignIn: waitingCount > 0 && !account.maySend(),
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
