import type { SendResult, SentAction } from '../domain/feeds/sync-protocol';
import { request } from './request';
import type { RunnerApi } from './runner-api';
import { readStored, store } from './stored';

/** Android's runner cannot tell a refusal from a lost signal, so one failure ends nothing. */
const MAX_FAILURES = 2;

/**
 * Puts waiting actions into the server's log, under their own ids. The app keeps each until its
 * receipt has come, sends it again, and uploads the photos.
 */
export async function sendWaiting(api: RunnerApi): Promise<void> {
  const triedIds = new Set<string>();

  for (let failureCount = 0; failureCount < MAX_FAILURES;) {
    // Read for each action: the person may have signed out, or discarded it, meanwhile.
    const handover = readStored(api, 'handover');
    if (!handover?.credentials || handover.isExpired) return;
    const loggedIds = readLoggedIds(api);
    const next = handover.actions.find(({ id }) => !triedIds.has(id) && !loggedIds.includes(id));
    if (!next) return;

    const { id, ...action } = next;
    const docs: SentAction[] = [{ ...action, _id: id, sentAt: Date.now() }];
    const call = { token: handover.credentials.token, body: { docs } };
    const results = await request<SendResult[]>(api, handover, '/sync/actions/_bulk_docs', call);

    triedIds.add(id);
    const result = results?.[0];
    if (result?.id !== id) failureCount++;
    else if ('ok' in result) store(api, 'loggedIds', [...readLoggedIds(api), id]);
  }
}

export function readLoggedIds(api: RunnerApi): string[] {
  return readStored(api, 'loggedIds') ?? [];
}
