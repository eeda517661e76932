import type { Owner } from '../owner';
import { isUnfinished, type Entry } from './entry';
import { sendActions } from './send-actions';
import type { StoredOutbox } from './stored-outbox';

/** Sends what is urgent and not yet in the log. It takes no lock, so it waits for no upload. */
export async function sendUrgent(owner: Owner, outbox: StoredOutbox): Promise<void> {
  const unsent = (await outbox.read()).filter(
    (entry) => isUnfinished(entry) && !entry.receipt && !entry.isLogged,
  );
  await sendActions(owner, outbox, urgentAmong(unsent));
}

/** In order, and with those that they follow. */
export function urgentAmong(entries: readonly Entry[]): Entry[] {
  const awaitedIds = new Set<string | undefined>();
  return [...entries]
    .reverse()
    .filter(({ isUrgent, action }) => {
      const goesFirst = isUrgent || awaitedIds.has(action.id);
      if (goesFirst) awaitedIds.add(action.follows);
      return goesFirst;
    })
    .reverse();
}
